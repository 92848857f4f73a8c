// The fast paths of decimal text, compact figures and words, which `/lite` does without. Each passes whatever it is not sure of
// to `general`, and a property test holds the two equal.
import { usualNumber } from '../../decimal/amount.js';
import { POWERS, roundNumber } from '../../decimal/round.js';
import { joinParts } from '../../digits/parts.js';
import { flatten, quickSpeller } from './quick-speller.js';
import { DEFAULT_COMPACT_MIN, listUnits, standardPrecision, type CompactUnit } from '../figures/compact.js';
import { fixedDecimals, type Format, quickFigures } from './quick-figures.js';
import { quickText } from './quick-text.js';
import { type Printer, suitsTemplates, templatePrinter } from './template-printer.js';
import type { Plan } from '../plan.js';
import { isRestyled } from '../words/spelling.js';
import { majorRules } from '../words/words.js';

export function speedUp(plan: Plan): Format {
  const { notation = 'standard' } = plan.settings.options;
  if (notation === 'standard') return quickText(plan.settings, plan.format);
  return notation === 'compact' ? quickCompact(plan) : notation === 'words' ? quickWords(plan) : plan.format;
}

/** Safe for a figure above 1, cut at two decimals: cutting never carries into the next unit. */
function quickCompact({ settings, format: general }: Plan): Format {
  const { options, places, precision, cutsFromPaise, currency } = settings;
  const { minFraction, maxFraction, step, maxSignificant } = precision;
  const isUsual =
    cutsFromPaise &&
    minFraction === 0 &&
    maxFraction === 2 &&
    !(step ?? maxSignificant ?? options.compactUnit);
  if (!isUsual || !suitsTemplates(settings) || currency.digits > 2) return general;
  const smallest = options.compactMin ?? DEFAULT_COMPACT_MIN;
  const units = listUnits({ ...settings, places: 0 });
  const belowSmallest = quickFigures(
    { ...settings, options: { ...options, notation: 'standard' }, precision: standardPrecision(settings) },
    general,
  );
  /** By unit, then by decimals, then by sign. */
  const printers: (Printer | undefined)[] = [];

  return (amount) => {
    const number = usualNumber(amount);
    const paise = roundNumber(number, places + 2, 'halfExpand');
    if (paise / 100 < smallest) return paise < 0 ? general(amount) : belowSmallest(amount);
    let index = units.length - 1;
    while (paise / 100 < (units[index] as CompactUnit).from) index--;
    const unit = units[index] as CompactUnit;
    const hundredths = Math.floor(paise / (POWERS[unit.power] as number));
    if (!(hundredths > 100)) return general(amount);
    const fraction = (hundredths - Math.floor(hundredths / 100) * 100) | 0;
    const decimals = fraction === 0 ? 0 : fraction % 10 === 0 ? 1 : 2;
    const print = (printers[index * 6 + decimals * 2 + Number(number < 0)] ??= templatePrinter(
      settings,
      number < 0,
      decimals,
      unit.other,
    ));
    return print(hundredths / (POWERS[2 - decimals] as number));
  };
}

/** Safe from two rupees up, where the words around the count of rupees depend only on the paise. */
function quickWords({ settings, writer, format: general }: Plan): Format {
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
