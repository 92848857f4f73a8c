import { fromWhole } from '../decimal/decimal.js';
import { divide } from '../decimal/round.js';
import { enForAmounts } from '../locales/en.js';
import type { PatternWriter } from './rules.js';
import type { INRFormatPart } from '../digits/parts.js';
import { resolveSettings } from '../format/settings/settings.js';
import { standardWriter } from '../format/figures/standard.js';

/** Writes a decimal pattern inside a rule as ICU does. `join` puts the locale's digits and symbols in. */
export function compileRulePattern(pattern: string, join: (parts: INRFormatPart[]) => string): PatternWriter {
  const settings = resolveSettings(
    { style: 'decimal', pattern, roundingMode: 'halfEven', signDisplay: 'auto' },
    [enForAmounts],
  );
  const writer = standardWriter(settings);
  const places = settings.precision.maxFraction;
  return (value, divisor) =>
    join(
      writer.parts(
        divisor ? divide(value, fromWhole(divisor), places, places > 0 ? 'halfEven' : 'trunc') : value,
      ),
    );
}
