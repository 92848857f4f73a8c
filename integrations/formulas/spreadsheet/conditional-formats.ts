// A format code with lakh commas suits amounts of only one length (see format-codes.ts). Conditional formats
// choose the code by the size of the value, so the commas stay right when a cell is edited.
import type { INRFormat, INRFormatOptions, ResolvedINRFormatOptions } from 'inr-format';
import { fault, quote } from '../../../src/errors.js';
import { codeFormatter, formatCode, refuseOption } from './format-codes.js';

/** One conditional format: where its formula holds, the cell is shown with the format code in `style.numFmt`. */
export interface ConditionalRule {
  type: 'expression';
  priority: number;
  formulae: [string];
  style: { numFmt: string };
}

/** The argument of ExcelJS's `addConditionalFormatting`. */
export interface ConditionalFormats {
  /** The range of cells, such as `'B2:B100'`. */
  ref: string;
  /** A rule for each size of amount, largest first. */
  rules: ConditionalRule[];
}

/** The powers of ten at which a number gains a comma, largest first, up to the 15 digits of a spreadsheet. */
const COMMA_POWERS = { indian: [15, 13, 11, 9, 7, 5, 3], western: [15, 12, 9, 6, 3] };
/** With `useGrouping: 'min2'`, the first comma appears at 10,000 and not at 1,000. */
const MIN2_FIRST_POWER = 4;
/** Matches "B2" or "B2:B100" and captures its first column and row, or "B:D" and captures both columns. */
const AREA = /^(?:([A-Z]{1,3})([1-9]\d{0,6})(?::[A-Z]{1,3}[1-9]\d{0,6})?|([A-Z]{1,3}):([A-Z]{1,3}))$/;
/** The last row of an Excel sheet. */
const LAST_ROW = 1_048_576;

/**
 * Rules that keep a range such as `'B2:B100'` in lakh grouping when its values change.
 * @example
 * conditionalFormats('B2:B100').ref; // → 'B2:B100'
 */
export function conditionalFormats(range: string, options?: INRFormatOptions): ConditionalFormats {
  const area = typeof range === 'string' ? range.toUpperCase().replaceAll('$', '') : '';
  const [, column, row, firstColumn, lastColumn] = AREA.exec(area) ?? [];

  if (column && row) return { ref: area, rules: conditionalRules(column + row, codeFormatter(options)) };
  if (firstColumn && lastColumn) {
    const topLeft = `${firstColumn}1`;
    const ref = `${topLeft}:${lastColumn}${LAST_ROW}`;
    return { ref, rules: conditionalRules(topLeft, codeFormatter(options)) };
  }
  throw fault('invalid-option', `${quote(range)} is not a range such as "B2:B100"`);
}

/** The rules for the range whose top left is `cell`. The spreadsheet applies the first one whose formula holds. */
export function conditionalRules(cell: string, formatter: INRFormat, suffix = ''): ConditionalRule[] {
  const resolved = formatter.resolvedOptions();
  checkFixedDigits(resolved);

  const size = `ROUND(ABS(${cell}),${resolved.maximumFractionDigits ?? 0})`;
  const allPowers = COMMA_POWERS[resolved.system ?? 'indian'];
  const powers = resolved.useGrouping === 'min2' ? [...allPowers.slice(0, -1), MIN2_FIRST_POWER] : allPowers;
  // Each case has a condition, and a sample amount that meets it and whose format code it uses.
  const cases = [
    ...powers.map((power) => ({
      formula: `${size}>=${10 ** power}`,
      sample: `1e${power === MIN2_FIRST_POWER ? power : power + 1}`,
    })),
    { formula: `${size}>0`, sample: '999' },
    // A value that rounds to zero has no sign.
    { formula: `${size}=0`, sample: '0' },
  ];

  return cases.map(({ formula, sample }, index) => ({
    type: 'expression',
    priority: index + 1,
    formulae: [formula],
    style: { numFmt: formatCode(formatter, sample, suffix) },
  }));
}

/** One format code serves many amounts, so this refuses options by which their decimals or padding would differ. */
function checkFixedDigits(resolved: ResolvedINRFormatOptions): void {
  const target = 'A conditional format';
  const {
    minimumFractionDigits,
    maximumFractionDigits = 0,
    trailingZeroDisplay,
    minimumIntegerDigits,
  } = resolved;
  if (minimumFractionDigits !== maximumFractionDigits)
    throw refuseOption(
      'a varying number of decimals; set decimals, not',
      [minimumFractionDigits, maximumFractionDigits],
      target,
    );
  if (trailingZeroDisplay !== 'auto') throw refuseOption('trailingZeroDisplay', trailingZeroDisplay, target);
  if (minimumIntegerDigits !== 1) throw refuseOption('minimumIntegerDigits', minimumIntegerDigits, target);
}
