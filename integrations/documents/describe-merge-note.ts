// The notes and warnings of a mail merge, as data and in words.
import { quote } from '../../src/errors.js';
import { nearestName } from '../../src/options/nearest-name.js';
import { counted, grouped, listSome } from '../sheets/phrases.js';
import type { RowPlace, ValueDoubt } from './data/cell-value.js';
import { suggestName } from './data/columns.js';
import { describeFormulaNote, type FormulaNote } from './describe-formula-note.js';
import { describeTag, spellName, type Tag } from './tags/tag.js';

/** Something that a merge reports to the user. */
export type MergeNote = TemplateNote | WorkbookNote | DataNote | RowChoiceNote;

/** A note on the template's file, tags or fields. */
type TemplateNote =
  | { kind: 'reading'; text: string }
  | { kind: 'no-tags' }
  | {
      kind: 'unknown-field';
      tag: Tag;
      name: string;
      known: readonly string[];
      outer: readonly string[];
      isColumn: boolean;
      isOptional?: boolean;
    }
  | { kind: 'not-a-tag'; text: string; place: string; meant: string | undefined }
  | { kind: 'field-stays'; name: string; place: string }
  | { kind: 'nothing-to-add'; name: string; known: readonly string[] }
  | { kind: 'tag-in-repeated-note'; tag: Tag }
  | { kind: 'namesakes'; name: string; others: readonly string[] };

/** A note on the formulas, cells or sheets of an Excel template. */
type WorkbookNote =
  | FormulaNote
  | { kind: 'formula-fails'; text: string; place: string; cause: string; document: string }
  | { kind: 'indirect' | 'uncalculated'; place: string }
  | { kind: 'bare-percentage'; text: string; place: string }
  | { kind: 'sheets-not-printed'; sheets: readonly string[] };

/** A note on the values of a column, as the documents use them. */
type DataNote =
  | { kind: ValueDoubt; column: string; rows: RowPlace[]; isInAmountColumn: boolean }
  | {
      kind: 'picture-in-rupees' | 'quantity-unused' | 'price-is-total' | 'discount-in-percent';
      column: string;
    }
  | { kind: 'compares-rupees'; column: string; wanted: string }
  | {
      kind: 'unusual-amounts';
      column: string;
      missing: RowPlace[];
      zero: RowPlace[];
      negative: RowPlace[];
      mayBeLeftOut: boolean;
    };

/** A note on which rows were kept, and how they were grouped. */
type RowChoiceNote =
  | {
      kind: 'joins-group-above' | 'blank-dropped' | 'credit-dropped' | 'parted';
      column: string;
      rows: RowPlace[];
    }
  | { kind: 'no-such-value'; column: string; wanted: string; known: readonly string[] }
  | { kind: 'rows-kept'; kept: number; of: number }
  | { kind: 'hidden-rows'; rows: RowPlace[] };

/** The advice that depends on the interface: the command names its flags here, and the page its controls. */
export interface Remedies {
  giveRows?: string;
  makeDebitsPositive?: string;
  leaveRowsOut?: string;
  sendPdf?: string;
  keepPositive?: (column: string) => string;
  nameAmountColumn?: (column: string) => string;
}

/** A note in words: what was found, and what the user can do about it. */
interface Sentences {
  fact: string;
  remedy?: string | undefined;
}

type NoteOfKind<Kind extends MergeNote['kind']> = MergeNote & { kind: Kind };
type Describe<Note> = (note: Note, remedies: Remedies) => Sentences;
/** For each kind of these notes, the function that puts it into words. */
type Wording<Notes extends MergeNote> = { [Kind in Notes['kind']]: Describe<NoteOfKind<Kind>> };

const MAX_ROWS_LISTED = 10;
/** Matches `(eq Status Paid)`. */
const EQUALITY_TEST = /\((eq|ne) /;
/** Matches "D7". */
const CELL_ADDRESS = /^[A-Z]{1,3}\d+$/;
/** What to write in place of each of Word's fields that a merge does not work out. */
const IN_PLACE_OF_FIELD: Partial<Record<string, string>> = {
  IF: 'Write {{#if …}}…{{/if}} in its place.',
  NEXT: 'The fields after it repeat the same row. For several rows on a page, use {{#each rows}}.',
  '=': 'For a total, write {{inr (inrSum rows "Amount")}} in its place.',
  SKIPIF: 'No row is skipped for it.',
};

const TEMPLATE_WORDING: Wording<TemplateNote> = {
  reading: (note) => ({ fact: note.text }),
  'no-tags': () => ({
    fact: 'The template has no tag and no merge field, so nothing is filled in. A tag looks like {{Name}}.',
  }),
  'unknown-field': (note, remedies) => ({
    fact: `${describeTag(note.tag)}: no ${note.isColumn ? 'column' : 'field'} is named ${quote(note.name)}.`,
    remedy: adviseOnUnknownField(note, remedies),
  }),
  'not-a-tag': (note) => ({
    fact: `${note.text} ${note.place} is no tag, and stays as it is.`,
    remedy: note.meant === undefined ? 'No column has that name.' : `Write {{${note.meant}}}.`,
  }),
  'field-stays': (note) => ({
    fact: `Word's ${note.name} field ${note.place} is not worked out, and shows what it showed in the template.`,
    remedy: IN_PLACE_OF_FIELD[note.name] ?? 'Put tags in its place.',
  }),
  'nothing-to-add': (note) => ({
    fact: `inrSum finds no ${quote(note.name)} in its rows.`,
    remedy: suggestName(note.name, note.known),
  }),
  'tag-in-repeated-note': (note) => ({
    fact: `${describeTag(note.tag)} gets the document's value, although its note is repeated for each row.`,
    remedy: "For a row's own value, put the tag in the text.",
  }),
  namesakes: (note) => ({
    fact: `${quote(note.name)} heads several columns, and a tag of that name gets the first.`,
    remedy: `For a later one, write ${note.others.map(quote).join(' or ')}.`,
  }),
};

const WORKBOOK_WORDING: Wording<WorkbookNote> = {
  formula: (note) => ({ fact: describeFormulaNote(note) }),
  'formula-fails': (note) => ({
    fact: `The formula ${note.place} gives ${note.text}, first with ${note.document}.`,
    remedy: note.cause && `It calculates with the text ${note.cause}.`,
  }),
  indirect: (note) => ({
    fact: `The formula ${note.place} has INDIRECT, whose text does not move with the rows.`,
    remedy: 'Refer to the cell itself.',
  }),
  uncalculated: (note, remedies) => ({
    fact: `The formula ${note.place} gets its result only when a spreadsheet works it out. A preview, or Excel's Protected View, shows none.`,
    remedy: remedies.sendPdf,
  }),
  'bare-percentage': (note) => ({
    fact: `The figure ${note.place} has the format of a percentage, so ${note.text} counts as a hundred times that many per cent.`,
    remedy: `Write ${note.text}% in the data. Or give the cell a plain format, and divide by 100 in its formulas.`,
  }),
  'sheets-not-printed': (note) => ({
    fact: `Not printed, since they have no tags: ${listSome(note.sheets.slice(0, MAX_ROWS_LISTED).map(quote), note.sheets.length)}.`,
    remedy: 'To print such a sheet too, type {{! print }} into one of its cells.',
  }),
};

const DATA_WORDING: Wording<DataNote> = {
  differs: (note) => ({
    fact: `${quote(note.column)} is left empty in ${counted(note.rows.length, ['group', 'groups'])} whose rows differ in it, from ${listRows(note.rows)}.`,
    remedy: `Put it within {{#each rows}}, or ${note.isInAmountColumn ? `add it up with ${sumOf(note.column)}` : 'make its cells agree'}.`,
  }),
  repeated: (note) => ({
    fact: `${quote(note.column)} is given once, although several rows have that amount, in ${counted(note.rows.length, ['group', 'groups'])} from ${listRows(note.rows)}.`,
    remedy: `If it is the whole group's, write rows.0.${spellName(note.column)} to say so. If each row's is owed, write ${sumOf(note.column)}.`,
  }),
  merged: (note, remedies) => ({
    fact: `${quote(note.column)} is merged over several rows, and its amount is given again for ${countRows(note.rows)}.`,
    remedy: remedies.nameAmountColumn?.(note.column),
  }),
  debit: (note, remedies) => ({
    fact: `${quote(note.column)} has a Dr balance in ${countRows(note.rows)}, which is taken as a minus amount.`,
    remedy: remedies.makeDebitsPositive,
  }),
  unit: (note, remedies) => ({
    fact: `${quote(note.column)} is no amount column, so it is taken as rupees, although its table counts in another unit.`,
    remedy: remedies.nameAmountColumn?.(note.column),
  }),
  'picture-in-rupees': (note) => ({
    fact: `${quote(note.column)} counts in another unit than rupees, and a merge field with a switch for numbers gives its rupees.`,
    remedy: 'Without the switch, the field gives what the cell shows.',
  }),
  'quantity-unused': (note) => ({
    fact: `inrInvoice bills one of each line, although there is a column ${quote(note.column)}.`,
    remedy: `Give it quantity=${quote(note.column)}.`,
  }),
  'price-is-total': (note) => ({
    fact: `inrInvoice multiplies ${quote(note.column)} by the quantity.`,
    remedy: "If that column is the whole line's value, leave quantity out.",
  }),
  'discount-in-percent': (note) => ({
    fact: `inrInvoice takes ${quote(note.column)} as rupees.`,
    remedy: `For a percentage, write discountRate=${quote(note.column)}.`,
  }),
  'compares-rupees': (note) => ({
    fact: `${quote(note.column)} is compared with ${note.wanted} rupees, and not in the unit of its column.`,
    remedy: `For another unit, write it out, as in "${note.wanted} lakh".`,
  }),
  'unusual-amounts': describeUnusualAmounts,
};

const ROW_CHOICE_WORDING: Wording<RowChoiceNote> = {
  'joins-group-above': (note) => ({
    fact: `${quote(note.column)} is blank in ${countRows(note.rows)}, which went to the group above.`,
  }),
  'blank-dropped': (note) => ({
    fact: `Left out for having no ${quote(note.column)}: ${countRows(note.rows)}.`,
  }),
  'credit-dropped': (note) => ({
    fact: `${quote(note.column)} is negative in ${countRows(note.rows)} that the condition leaves out, so the totals of their documents are higher than the sheet's.`,
    remedy: `The condition "${note.column} != 0" keeps them.`,
  }),
  parted: (note) => ({
    fact: `${quote(note.column)} is blank in ${countRows(note.rows)}, which the condition parts from the first line of their group.`,
    remedy: "If that line's value holds for them too, fill it in.",
  }),
  'no-such-value': (note) => ({
    fact: `No row has ${quote(note.wanted)} in ${quote(note.column)}.`,
    remedy: note.known.length > 0 ? suggestName(note.wanted, note.known) : undefined,
  }),
  'rows-kept': (note) => ({ fact: `Kept ${grouped(note.kept)} of ${counted(note.of, ['row', 'rows'])}.` }),
  'hidden-rows': (note, remedies) => ({
    fact: `Hidden in the sheet, as by a filter, and still merged: ${countRows(note.rows)}.`,
    remedy: remedies.leaveRowsOut,
  }),
};

const WORDING: Wording<MergeNote> = {
  ...TEMPLATE_WORDING,
  ...WORKBOOK_WORDING,
  ...DATA_WORDING,
  ...ROW_CHOICE_WORDING,
};

export function describeMergeNote(note: MergeNote, remedies: Remedies): string {
  const describe = WORDING[note.kind] as Describe<MergeNote>;
  const { fact, remedy } = describe(note, remedies);
  return remedy ? `${fact} ${remedy}` : fact;
}

function describeUnusualAmounts(note: NoteOfKind<'unusual-amounts'>, remedies: Remedies): Sentences {
  const counts = (['missing', 'zero', 'negative'] as const)
    .filter((state) => note[state].length > 0)
    .map((state) => `${state} in ${countRows(note[state])}`);
  return {
    fact: `${quote(note.column)} is ${counts.join(', ')}.`,
    remedy: note.mayBeLeftOut ? remedies.keepPositive?.(note.column) : undefined,
  };
}

function adviseOnUnknownField(note: NoteOfKind<'unknown-field'>, { giveRows }: Remedies): string | undefined {
  return note.name === 'rows' && giveRows !== undefined ? giveRows : suggestField(note);
}

/** Advice for a name that the data lacks, by the likeliest cause. */
function suggestField({ tag, name, known, outer }: NoteOfKind<'unknown-field'>): string | undefined {
  const hasSimilarName = nearestName(name, known) !== undefined;
  const isOptionValue = tag.source.includes(`=${name}`);
  if (isOptionValue && !hasSimilarName)
    return `An option's text needs straight quotation marks: "${name.replace(/[“”]/g, '')}".`;
  if (EQUALITY_TEST.test(tag.source) && !hasSimilarName)
    return `If it is meant as text, put it in quotation marks: "${name}".`;
  if (tag.at && CELL_ADDRESS.test(name))
    return `For the words of that cell, write {{inrWords cell="${name}"}}.`;
  if (name === '@number') return 'It is the number of a row within {{#each rows}}.';
  if (outer.includes(name)) return `It stands outside this block, so write @root.${spellName(name)} for it.`;

  const hasOnlyRows = known.length === 1 && known[0] === 'rows';
  if (hasOnlyRows && !hasSimilarName)
    return 'There is "rows". A column goes between {{#each rows}} and {{/each}}.';
  return known.length > 0 ? suggestName(name, known) : undefined;
}

/** The tag that prints the total of a column. */
function sumOf(column: string): string {
  return `{{inr (inrSum rows ${quote(column)})}}`;
}

/** Counts and lists rows, as in "2 rows (rows 5, 9)". */
function countRows(rows: readonly RowPlace[]): string {
  return `${counted(rows.length, ['row', 'rows'])} (${listRows(rows)})`;
}

function listRows(rows: readonly RowPlace[]): string {
  const numbers = rows
    .slice(0, MAX_ROWS_LISTED)
    .map(({ row, sheet }) => (sheet === undefined ? String(row) : `${row} of ${quote(sheet)}`));
  return `${rows.length === 1 ? 'row' : 'rows'} ${listSome(numbers, rows.length)}`;
}
