import { fromWhole } from '../decimal/decimal.js';
import { divide } from '../decimal/round.js';
import type { INRFormatPart } from '../digits/parts.js';
import { compilePattern } from '../digits/pattern.js';
import { resolvePrecision } from '../digits/precision.js';
import { standardWriter } from '../digits/standard.js';
import type { PatternWriter } from './rules.js';

/** Writes a decimal pattern inside a rule as ICU does. `join` puts the locale's digits and symbols in. */
export function compileRulePattern(text: string, join: (parts: INRFormatPart[]) => string): PatternWriter {
  const { positive, negative, grouping, minInteger, digits, exponent, shift, showsPoint } =
    compilePattern(text);
  const precision = resolvePrecision({}, digits, 'halfEven');
  const numerals = { grouping, minInteger, minGrouping: 1, showsPoint };
  const writer = standardWriter(
    { positive, negative, numerals, signDisplay: 'auto', nameCurrency: nameRupee },
    { places: shift, precision, exponent },
  );
  const places = precision.maxFraction;
  const quotientMode = places > 0 ? 'halfEven' : 'trunc';
  return (value, divisor) => {
    const shown = divisor ? divide(value, fromWhole(divisor), places, quotientMode) : value;
    return join(writer.parts(shown));
  };
}

function nameRupee(placeholder: string, singular: boolean): string {
  if (placeholder === '¤') return '₹';
  if (placeholder === '¤¤') return 'INR';
  return singular ? 'Indian rupee' : 'Indian rupees';
}
