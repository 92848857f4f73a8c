import { usualNumber } from '../../decimal/amount.js';
import { roundNumber } from '../../decimal/round.js';
import { joinParts } from '../../digits/parts.js';
import type { Plan } from '../plan.js';
import { isRestyled } from '../words/spelling.js';
import { majorRules } from '../words/words.js';
import { fixedDecimals, type Format } from './quick-figures.js';
import { flatten, quickSpeller } from './quick-speller.js';

/** The fast path of words. Safe from two rupees up, where the words around the count of rupees depend only on the paise. */
export function quickWords({ settings, writer, format: general }: Plan): Format {
  const { style, currency, options, places, precision, world } = settings;
  if (
    world ||
    style !== 'currency' ||
    currency.digits !== 2 ||
    fixedDecimals(settings) !== 2 ||
    isRestyled(options)
  )
    return general;
  const spell = quickSpeller(majorRules(settings));
  const surroundings: ({ before: string; after: string } | undefined)[] = [];

  function surround(paise: number): { before: string; after: string } {
    const parts = writer.parts((200 + paise) / 10 ** (places + 2));
    const count = parts.findIndex(({ type }) => type === 'integer');
    return { before: joinParts(parts.slice(0, count)), after: flatten(joinParts(parts.slice(count + 1))) };
  }

  return (amount) => {
    const number = usualNumber(amount);
    const units = number > 0 ? roundNumber(number, places + 2, precision.mode) : 0;
    if (units < 200) return general(amount);
    const rupees = Math.floor(units / 100);
    const { before, after } = (surroundings[units - rupees * 100] ??= surround(units - rupees * 100));
    return before + spell(rupees) + after;
  };
}
