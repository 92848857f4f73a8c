import { POWERS, roundNumber } from '../decimal/round.js';
import { spellWhole } from '../rbnf/spell-whole.js';
import { buildFrame, type Frame } from '../digits/frame.js';
import { layoutOf } from './figures/affixes.js';
import { DEFAULT_COMPACT_MIN, listUnits, type Unit } from './figures/compact.js';
import { joinParts, type Writer } from '../digits/parts.js';
import type { Plan } from './plan.js';
import type { Settings } from './settings/settings.js';
import { signOf } from '../digits/sign.js';
import { isRestyled } from './words/spelling.js';
import { type Printer, suitsTemplates, templatePrinter } from './figures/template-printer.js';
import { majorRules } from './words/words.js';

type Format = Plan['format'];

/**
 * A quicker `format` for a `number` under the usual options. Each one passes whatever it is not sure of to
 * `general`. `/lite` has none of them, and a property test holds the two entries equal.
 */
export function speedUp({ settings, writer, format: general }: Plan): Format {
  const { minFraction, maxFraction, step, maxSignificant, stripsIfInteger, mode } = settings.precision;
  const { notation = 'standard' } = settings.options;
  if (
    step ||
    maxSignificant ||
    stripsIfInteger ||
    settings.world ||
    settings.exponent ||
    settings.style === 'unit'
  )
    return general;
  if (notation === 'compact')
    return minFraction === 0 &&
      maxFraction === 2 &&
      mode === 'trunc' &&
      settings.cutsFromPaise &&
      settings.currency.digits <= 2
      ? quickCompact(settings, general)
      : general;
  if (minFraction !== maxFraction || (maxFraction !== 2 && maxFraction !== 0)) return general;
  if (notation === 'standard') return quickFigures(settings, general);
  return maxFraction === 2 ? quickWords(settings, writer, general) : general;
}

function frameFor(settings: Settings, negative: boolean): Frame {
  return buildFrame(layoutOf(settings), signOf({ negative, zero: false }, settings.signDisplay), false);
}

/** Safe from 2 units up: below that the sign and the currency's name may differ. */
function quickFigures(settings: Settings, general: Format): Format {
  if (!suitsTemplates(settings)) return general;
  const { maxFraction, mode } = settings.precision;
  const places = settings.places + maxFraction;
  const printerFor = (negative: boolean): Printer => {
    const { before, after } = frameFor(settings, negative);
    return templatePrinter(before, after, settings.numerals, maxFraction);
  };
  let positive: Printer | undefined;
  let negative: Printer | undefined;

  return (amount) => {
    const units = typeof amount === 'number' ? roundNumber(amount, places, mode) : 0;
    if (!(units > 1)) return general(amount);
    return ((amount as number) > 0 ? (positive ??= printerFor(false)) : (negative ??= printerFor(true)))(
      units,
    );
  };
}

/** Safe for a figure above 1, cut at two decimals: cutting never carries into the next unit. */
function quickCompact(settings: Settings, general: Format): Format {
  const { options, places, numerals } = settings;
  if (!suitsTemplates(settings) || places !== 0 || options.compactUnit) return general;
  const smallest = options.compactMin ?? DEFAULT_COMPACT_MIN;
  const units = listUnits(settings);
  /** By unit, then by decimals, then by sign. */
  const printers: (Printer | undefined)[] = [];

  function printerFor({ other }: Unit, decimals: number, negative: boolean): Printer {
    const { before, after } = frameFor(settings, negative);
    return templatePrinter(before, (other?.text ?? '') + after, numerals, decimals);
  }

  return (amount) => {
    const paise = typeof amount === 'number' ? roundNumber(amount, 2, 'halfExpand') : -1;
    if (typeof amount !== 'number' || !(paise / 100 >= smallest)) return general(amount);
    let index = units.length - 1;
    while (paise / 100 < (units[index] as Unit).from) index--;
    const unit = units[index] as Unit;
    const hundredths = Math.floor(paise / (POWERS[unit.power] as number));
    if (!(hundredths > 100)) return general(amount);
    const fraction = (hundredths - Math.floor(hundredths / 100) * 100) | 0;
    const decimals = fraction === 0 ? 0 : fraction % 10 === 0 ? 1 : 2;
    const print = (printers[index * 6 + decimals * 2 + Number(amount < 0)] ??= printerFor(
      unit,
      decimals,
      amount < 0,
    ));
    return print(hundredths / (POWERS[2 - decimals] as number));
  };
}

/** Safe from two rupees up, where the words around the count of rupees depend only on the paise. */
function quickWords(settings: Settings, writer: Writer, general: Format): Format {
  const { style, currency, options, places, precision } = settings;
  if (style !== 'currency' || currency.digits !== 2 || places !== 0 || isRestyled(options)) return general;
  const rules = majorRules(settings);
  const surroundings: ({ before: string; after: string } | undefined)[] = [];

  function surround(paise: number): { before: string; after: string } {
    const parts = writer.parts((200 + paise) / 100);
    const count = parts.findIndex(({ type }) => type === 'integer');
    return { before: joinParts(parts.slice(0, count)), after: joinParts(parts.slice(count + 1)) };
  }

  return (amount) => {
    const units = typeof amount === 'number' && amount > 0 ? roundNumber(amount, 2, precision.mode) : 0;
    if (units < 200) return general(amount);
    const rupees = Math.floor(units / 100);
    const { before, after } = (surroundings[units - rupees * 100] ??= surround(units - rupees * 100));
    return before + spellWhole(rules, rupees) + after;
  };
}
