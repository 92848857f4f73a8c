import { invalidOption, quote } from '../../errors.js';
import { checkOptions } from '../../options/check-options.js';
import { toRoundingMode } from '../../options/rounding-mode.js';
import { FORMAT_RULES } from './option-rules.js';
import type { INRFormatOptions, LongOptions } from './options.js';

type Given = INRFormatOptions;

export const SHORTHANDS: readonly string[] = ['compact', 'compactStyle', 'decimals', 'round', 'roundDigits'];

/** Checks the options and spells out every shorthand. Two that contradict each other are refused. */
export function expandShorthands(options: Given | undefined): LongOptions {
  // The checked copy is ours to fill in. Later stages read only its long options.
  const given = checkOptions(options, FORMAT_RULES);
  const { roundingMode } = given;
  fillLongForms(given);
  if (roundingMode) given.roundingMode = toRoundingMode(roundingMode);
  if (given.notation === 'compact') fillCompactRounding(given, roundingMode === 'none');
  return given as LongOptions;
}

/** Spells out to-indian-currency's options for compact figures. Its mode "none" cuts to a fixed number of decimals. */
function fillCompactRounding(given: Given, isModeNone: boolean): void {
  const { round, roundDigits } = given;
  if (roundDigits !== undefined) set(given, 'roundDigits', 'maximumFractionDigits', roundDigits);
  if (isModeNone && given.minimumFractionDigits === undefined) {
    given.maximumFractionDigits ??= 2;
    given.minimumFractionDigits = given.maximumFractionDigits;
  }
  if (round) given.maximumFractionDigits ??= Math.max(1, given.minimumFractionDigits ?? 0);
  if (round === false) given.roundingMode ??= 'trunc';
}

/** The options of a function that always writes words. Another notation is then refused as a contradiction. */
export function withWords(options: Given | undefined): Given {
  const given = checkOptions(options, FORMAT_RULES);
  return { ...given, words: given.words ?? true, notation: given.notation ?? 'words' };
}

/** A copy with the shorthands spelled out. `round` and `roundDigits` stay, since their meaning depends on the notation. */
export function toLongForms(options: Given): Given {
  const long = { ...options };
  fillLongForms(long);
  delete long.compact;
  delete long.compactStyle;
  delete long.decimals;
  return long;
}

function fillLongForms(given: Given): void {
  const { compact, compactStyle, words, decimals } = given;
  if (compact) set(given, 'compact', 'notation', 'compact');
  if (words) set(given, 'words', 'notation', 'words');
  if (compact === false && given.notation === 'compact') throw contradiction(given, 'compact', 'notation');
  if (words === false && given.notation === 'words') throw contradiction(given, 'words', 'notation');
  if (typeof compact === 'string') set(given, 'compact', 'compactDisplay', compact);
  if (compactStyle) set(given, 'compactStyle', 'compactDisplay', compactStyle);
  if (decimals !== undefined) {
    set(given, 'decimals', 'minimumFractionDigits', decimals);
    set(given, 'decimals', 'maximumFractionDigits', decimals);
  }
}

/** Sets the long option that a shorthand stands for, unless it already has another value. */
function set<Name extends keyof LongOptions>(
  given: Given,
  shorthand: keyof Given,
  name: Name,
  value: Given[Name],
): void {
  if ((given[name] ?? value) !== value) throw contradiction(given, shorthand, name);
  given[name] = value;
}

function contradiction(given: Given, shorthand: keyof Given, name: keyof LongOptions): RangeError {
  return invalidOption(
    `options.${shorthand}: ${quote(given[shorthand])} contradicts ${name}: ${quote(given[name])}`,
  );
}
