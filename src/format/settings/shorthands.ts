import { invalidOption, quote } from '../../errors.js';
import { checkOptions } from '../../options/check-options.js';
import { toRoundingMode } from '../../options/rounding-mode.js';
import { FORMAT_RULES } from './option-rules.js';
import type { INRFormatOptions, LongOptions } from './options.js';

/** Checks the options and spells out every shorthand. Two that contradict each other are refused. */
export function expandShorthands(options: INRFormatOptions | undefined): LongOptions {
  const given = checkOptions(options, FORMAT_RULES);
  const { compact, compactStyle, words, decimals, round, roundDigits, roundingMode } = given;
  // The checked copy is ours to fill in. Later stages read only its long options.
  const long = given as LongOptions;

  function contradiction(shorthand: keyof INRFormatOptions, name: keyof LongOptions): RangeError {
    return invalidOption(
      `options.${shorthand}: ${quote(given[shorthand])} contradicts ${name}: ${quote(long[name])}`,
    );
  }
  function set<Name extends keyof LongOptions>(
    shorthand: keyof INRFormatOptions,
    name: Name,
    value: LongOptions[Name],
  ): void {
    if ((long[name] ?? value) !== value) throw contradiction(shorthand, name);
    long[name] = value;
  }

  if (compact) set('compact', 'notation', 'compact');
  if (words) set('words', 'notation', 'words');
  if (compact === false && long.notation === 'compact') throw contradiction('compact', 'notation');
  if (words === false && long.notation === 'words') throw contradiction('words', 'notation');
  if (typeof compact === 'string') set('compact', 'compactDisplay', compact);
  if (compactStyle) set('compactStyle', 'compactDisplay', compactStyle);
  if (decimals !== undefined) {
    set('decimals', 'minimumFractionDigits', decimals);
    set('decimals', 'maximumFractionDigits', decimals);
  }
  if (roundingMode) long.roundingMode = toRoundingMode(roundingMode);

  if (long.notation === 'compact') {
    if (roundDigits !== undefined) set('roundDigits', 'maximumFractionDigits', roundDigits);
    if (roundingMode === 'none') long.minimumFractionDigits ??= long.maximumFractionDigits ??= 2;
    if (round) long.maximumFractionDigits ??= Math.max(1, long.minimumFractionDigits ?? 0);
    if (round === false) long.roundingMode ??= 'trunc';
  }
  return long;
}
