// The formatter ignores an option that is meant for another notation, so that one set of defaults can serve
// figures and words. Someone who types a flag expects it to act, so the command says when it does not.
import type { AddedKind } from '../sheets/write/added-columns.js';
import { type GivenFlags, isOn, toKebabCase } from './flags.js';
import { FORMAT_FLAGS } from './format-flags.js';
import { printNote } from './long-run.js';

/**
 * A way in which a run writes amounts. `fixed-unit` is a column in lakhs or crores. A `cell` stays a number, and gets a
 * number format. A `restated` figure in a CSV file is a plain number.
 */
type Form = 'figures' | 'compact' | 'fixed-unit' | 'words' | 'cell' | 'restated';

const TEXT_IN_FIGURES: Form[] = ['figures', 'compact', 'fixed-unit'];
const DECIMALS_FLAGS = ['decimals', 'minimumFractionDigits', 'maximumFractionDigits'];
const DIGIT_FLAGS = [
  ...DECIMALS_FLAGS,
  'minimumSignificantDigits',
  'maximumSignificantDigits',
  'roundingMode',
];
/** The flags that act only under one `--style`. */
const FLAGS_BY_STYLE = {
  currency: ['symbol', 'currencyDisplay', 'currencySign'],
  unit: ['unit', 'unitDisplay'],
};
/** The flags of `inr words` that act when it reads words. */
const READING_WORDS_FLAGS = ['locale', 'world', 'currency', 'ledger'];

interface Need {
  flags: readonly string[];
  /** The flags act if the run writes any of these forms. */
  forms: readonly Form[];
  /** Completes "since …". */
  reason: string;
}

/** A flag's need is in the first row that names it. */
const NEEDS: Need[] = [
  {
    flags: ['words', 'currencyWord', 'only', 'letterCase', 'hyphens', 'zeroRupees', 'zeroPaise'],
    forms: ['words'],
    reason: 'no amount is written in words',
  },
  {
    flags: ['compactMin', 'compactUnit'],
    forms: ['compact'],
    reason: 'no amount is written in a compact form that chooses its unit',
  },
  {
    flags: ['compact', 'compactDisplay', 'compactStyle', 'round', 'roundDigits'],
    forms: ['compact', 'fixed-unit'],
    reason: 'no amount is written in compact form',
  },
  {
    flags: ['largeUnits'],
    forms: ['words', 'compact'],
    reason: 'no amount is written in words or in compact form',
  },
  {
    flags: ['numberingSystem', 'notation'],
    forms: TEXT_IN_FIGURES,
    reason: 'no amount is written as text in figures',
  },
  {
    flags: [...FLAGS_BY_STYLE.currency, 'useGrouping', 'minimumIntegerDigits'],
    forms: [...TEXT_IN_FIGURES, 'cell'],
    reason: 'no amount is written in formatted figures',
  },
  {
    flags: ['locale', 'world'],
    forms: [...TEXT_IN_FIGURES, 'words'],
    reason: 'no amount is written as text',
  },
  {
    flags: DECIMALS_FLAGS,
    forms: [...TEXT_IN_FIGURES, 'words', 'cell', 'restated'],
    reason: 'amounts are written only as exact numbers',
  },
  {
    // A sheet's `--ledger`, `--unit` and `--minor-units` say how it is read, whatever is written.
    flags: Object.keys(FORMAT_FLAGS).filter((name) => !['ledger', 'unit', 'minorUnits'].includes(name)),
    forms: [...TEXT_IN_FIGURES, 'words', 'cell'],
    reason: 'amounts are written only as plain numbers',
  },
];

export function reportUnused(name: string, reason: string, remedy = ''): void {
  printNote(`--${toKebabCase(name)} has no effect here, since ${reason}. ${remedy}`.trim());
}

/** The form that `--compact`, `--words` and `--notation` choose. */
function chosenForm({ compact = 'false', words = 'false', notation }: GivenFlags): Form {
  if (words !== 'false' || notation === 'words') return 'words';
  return compact !== 'false' || notation === 'compact' ? 'compact' : 'figures';
}

/** `remedyFor` tells how to get a form that the run lacks. */
function reportFormatFlags(
  given: GivenFlags,
  written: readonly Form[],
  remedyFor: (form: Form) => string,
): void {
  for (const [name, value] of Object.entries(given)) {
    // `--notation words` needs what `--words` needs, and `--no-words` needs nothing.
    const meaning = name === 'notation' && (value === 'words' || value === 'compact') ? value : name;
    if (value === 'false' && (name === 'words' || name === 'compact')) continue;
    const need = NEEDS.find(({ flags }) => flags.includes(meaning));
    if (!need || need.forms.some((form) => written.includes(form))) continue;
    const typedName = value === 'false' ? `no-${name}` : name;
    reportUnused(typedName, need.reason, remedyFor(need.forms[0] as Form));
  }
  reportCompactDigits(given, written);
}

/** The digits that are meant for a compact figure never round an amount in words. */
function reportCompactDigits(given: GivenFlags, written: readonly Form[]): void {
  const isOnlyWords = written.length > 0 && written.every((form) => form === 'words');
  if (!isOnlyWords || chosenForm(given) !== 'compact') return;
  for (const name of DIGIT_FLAGS.filter((flag) => given[flag] !== undefined))
    reportUnused(name, 'with --compact it applies only to compact figures');
}

function reportFlagsOfStyle(given: GivenFlags, style: keyof typeof FLAGS_BY_STYLE): void {
  // A pattern may have the currency's sign under any style.
  if ((given.style ?? 'currency') === style || (style === 'currency' && given.pattern !== undefined)) return;
  for (const name of FLAGS_BY_STYLE[style].filter((flag) => given[flag] !== undefined))
    reportUnused(name, `it belongs to --style ${style}`);
}

export function reportUnusedByFormat(given: GivenFlags): void {
  const form = chosenForm(given);
  reportFormatFlags(given, [form], (missing) => (form === 'figures' ? `Give --${missing} too.` : ''));
  reportFlagsOfStyle(given, 'unit');
  if (form !== 'words') reportFlagsOfStyle(given, 'currency');
}

/** For `inr words` where it spells amounts. */
export function reportUnusedBySpelling(given: GivenFlags): void {
  reportFormatFlags(given, ['words'], () => '');
  reportFlagsOfStyle(given, 'unit');
}

/** For `inr words` where it reads words. */
export function reportUnusedByReading(given: GivenFlags): void {
  for (const name of Object.keys(FORMAT_FLAGS))
    if (given[name] !== undefined && !READING_WORDS_FLAGS.includes(name))
      reportUnused(name, 'words are read, and not written');
}

function formOfAddedColumn(kind: AddedKind, given: GivenFlags): Form[] {
  const forms: Record<AddedKind, Form[]> = {
    number: [],
    figures: [chosenForm(given)],
    compact: ['compact'],
    lakh: ['fixed-unit'],
    crore: ['fixed-unit'],
    words: ['words'],
    cheque: ['words'],
  };
  return forms[kind];
}

/** For a run of `inr sheet` that succeeded, so that its `--add` and `--output` are known to be good. */
export function reportUnusedBySheet(given: GivenFlags & { add?: AddedKind[]; output?: string }): void {
  const isWorkbook = /\.xls[xm]$/i.test(given.output ?? '');
  const isRestated = given.in !== undefined;
  const added: AddedKind[] = given.add ?? (isWorkbook || isRestated ? [] : ['figures']);
  const written = added.flatMap((kind) => formOfAddedColumn(kind, given));
  if (isWorkbook) written.push('cell');
  if (isRestated) written.push('restated');
  reportFormatFlags(given, written, (missing) => `--add ${missing} adds a column that it acts on.`);
  if (isOn(given.live) && added.length === 0)
    reportUnused('live', 'no column is added', '--add words adds one.');
}
