// The formatter ignores an option that is meant for another notation, so that one set of defaults can serve
// figures and words. Someone who types a flag expects it to act, so the command says when it does not.
import type { AddedKind } from '../sheets/write/added-columns.js';
import { type GivenFlags, isOn, toKebabCase } from './flags.js';
import { FORMAT_FLAGS } from './format-flags.js';
import { printNote } from './long-run.js';

/** A way in which a run writes amounts. A `cell` stays a number, and gets a number format. */
type Form = 'figures' | 'compact' | 'words' | 'cell';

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
    flags: ['compact', 'compactDisplay', 'compactStyle', 'compactMin', 'compactUnit', 'round', 'roundDigits'],
    forms: ['compact'],
    reason: 'no amount is written in compact form',
  },
  {
    flags: ['largeUnits'],
    forms: ['words', 'compact'],
    reason: 'no amount is written in words or in compact form',
  },
  {
    flags: ['numberingSystem', 'notation'],
    forms: ['figures', 'compact'],
    reason: 'no amount is written as text in figures',
  },
  {
    flags: ['symbol', 'currencyDisplay', 'currencySign', 'useGrouping', 'minimumIntegerDigits'],
    forms: ['figures', 'compact', 'cell'],
    reason: 'no amount is written in figures',
  },
  {
    flags: ['locale', 'world'],
    forms: ['figures', 'compact', 'words'],
    reason: 'no amount is written as text',
  },
  {
    // A sheet's `--ledger`, `--unit` and `--minor-units` say how it is read, whatever is written.
    flags: Object.keys(FORMAT_FLAGS).filter((name) => !['ledger', 'unit', 'minorUnits'].includes(name)),
    forms: ['figures', 'compact', 'words', 'cell'],
    reason: 'the added column holds plain numbers',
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
}

function reportUnitFlags(given: GivenFlags): void {
  if (given.style === 'unit') return;
  for (const name of ['unit', 'unitDisplay'])
    if (given[name] !== undefined) reportUnused(name, 'it belongs to --style unit');
}

export function reportUnusedByFormat(given: GivenFlags): void {
  const form = chosenForm(given);
  reportFormatFlags(given, [form], (missing) => (form === 'figures' ? `Give --${missing} too.` : ''));
  reportUnitFlags(given);
}

export function reportUnusedByWords(given: GivenFlags): void {
  reportFormatFlags(given, ['words'], () => '');
  reportUnitFlags(given);
}

function formOfAddedColumn(kind: AddedKind, given: GivenFlags): Form[] {
  const forms: Record<AddedKind, Form[]> = {
    number: [],
    figures: [chosenForm(given)],
    compact: ['compact'],
    lakh: ['compact'],
    crore: ['compact'],
    words: ['words'],
    cheque: ['words'],
  };
  return forms[kind];
}

/** For a run of `inr sheet` that succeeded, so that its `--add` and `--output` are known to be good. */
export function reportUnusedBySheet(given: GivenFlags & { add?: AddedKind[]; output?: string }): void {
  const keepsCells = /\.xls[xm]$/i.test(given.output ?? '') || given.in !== undefined;
  const added: AddedKind[] = given.add ?? (keepsCells ? [] : ['figures']);
  const written = added.flatMap((kind) => formOfAddedColumn(kind, given));
  if (keepsCells) written.push('cell');
  reportFormatFlags(given, written, (missing) => `--add ${missing} adds a column that it acts on.`);
  if (isOn(given.live) && added.length === 0)
    reportUnused('live', 'no column is added', '--add words adds one.');
}
