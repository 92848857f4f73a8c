import type { INRFormat, INRFormatOptions } from 'inr-format';
import { fault, quote } from '../../../src/errors.js';
import { codeFormatter, formatCode, refuseOption } from './format-codes.js';

export interface ConditionalRule {
  type: 'expression';
  priority: number;
  formulae: [string];
  style: { numFmt: string };
}

/** The argument of ExcelJS's `addConditionalFormatting`. */
export interface ConditionalFormats {
  ref: string;
  rules: ConditionalRule[];
}

/** Each size from which another comma appears, largest first. A spreadsheet keeps 15 digits. */
const COMMA_POWERS = { indian: [15, 13, 11, 9, 7, 5, 3], western: [15, 12, 9, 6, 3] };
const AREA = /^(?:([A-Z]{1,3})([1-9]\d{0,6})(?::[A-Z]{1,3}[1-9]\d{0,6})?|([A-Z]{1,3}):([A-Z]{1,3}))$/;
const LAST_ROW = 1_048_576;

/**
 * Rules that keep a range such as `'B2:B100'` in lakh grouping when its values change.
 * @example
 * conditionalFormats('B2:B100').ref; // → 'B2:B100'
 */
export function conditionalFormats(range: string, options?: INRFormatOptions): ConditionalFormats {
  const area = typeof range === 'string' ? range.toUpperCase().replaceAll('$', '') : '';
  const [, column, row, firstColumn, lastColumn = ''] = AREA.exec(area) ?? [];
  if (!(column ?? firstColumn))
    throw fault('invalid-option', `${quote(range)} is not a range such as "B2:B100"`);
  const ref = firstColumn ? `${firstColumn}1:${lastColumn}${LAST_ROW}` : area;
  return {
    ref,
    rules: conditionalRules(`${column ?? firstColumn ?? ''}${row ?? 1}`, codeFormatter(options)),
  };
}

/** `cell` is the top left of the range. The first rule that holds applies. */
export function conditionalRules(cell: string, formatter: INRFormat, suffix = ''): ConditionalRule[] {
  const resolved = formatter.resolvedOptions();
  const { minimumFractionDigits, maximumFractionDigits: decimals = 0 } = resolved;
  if (minimumFractionDigits !== decimals)
    throw refuseOption(
      'a varying number of decimals; set decimals, not',
      [minimumFractionDigits, decimals],
      'A conditional format',
    );
  const usual = { trailingZeroDisplay: 'auto', minimumIntegerDigits: 1 } as const;
  for (const name of ['trailingZeroDisplay', 'minimumIntegerDigits'] as const) {
    if (resolved[name] !== usual[name]) throw refuseOption(name, resolved[name], 'A conditional format');
  }
  const size = `ROUND(ABS(${cell}),${decimals})`;
  const all = COMMA_POWERS[resolved.system ?? 'indian'];
  const powers = resolved.useGrouping === 'min2' ? [...all.slice(0, -1), 4] : all;
  const cases = [
    ...powers.map((power) => [`${size}>=${10 ** power}`, `1e${power + (power === 4 ? 0 : 1)}`] as const),
    [`${size}>0`, '999'] as const,
    // A value that rounds to zero has no sign.
    [`${size}=0`, '0'] as const,
  ];
  return cases.map(([formula, sample], index) => ({
    type: 'expression',
    priority: index + 1,
    formulae: [formula],
    style: { numFmt: formatCode(formatter, sample, suffix) },
  }));
}
