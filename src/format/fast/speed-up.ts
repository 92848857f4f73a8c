import type { Plan } from '../plan.js';
import { quickCompact } from './quick-compact.js';
import type { Format } from './quick-figures.js';
import { quickWords } from './quick-words.js';

/**
 * Adds the fast path of compact figures or of words, which `/lite` leaves out to stay small. Those of standard
 * figures are part of every plan. A fast path passes whatever it is not sure of to the general path, and a property
 * test holds the two equal.
 */
export function speedUp(plan: Plan): Format {
  const { notation } = plan.settings.options;
  if (notation === 'compact') return quickCompact(plan);
  if (notation === 'words') return quickWords(plan);
  return plan.format;
}
