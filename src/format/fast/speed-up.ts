import type { Plan } from '../plan.js';
import { quickCompact } from './quick-compact.js';
import type { Format } from './quick-figures.js';
import { quickText } from './quick-text.js';
import { quickWords } from './quick-words.js';

/**
 * Chooses a plan's fast path. Each passes whatever it is not sure of to the plan's own `format`, and a property
 * test holds the two equal. `/lite` has only `quickFigures`, which is part of every plan.
 */
export function speedUp(plan: Plan): Format {
  switch (plan.settings.options.notation ?? 'standard') {
    case 'standard':
      return quickText(plan.settings, plan.format);
    case 'compact':
      return quickCompact(plan);
    case 'words':
      return quickWords(plan);
    default:
      return plan.format;
  }
}
