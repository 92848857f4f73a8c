import { quote } from '../../src/errors.js';
import { nearestName } from '../../src/options/nearest-name.js';
import { counted, listSome } from '../sheets/phrases.js';
import type { RowPlace, ValueDoubt } from './data/cell-value.js';
import { suggestName } from './data/columns.js';
import { describeFormulaNote, type FormulaNote } from './describe-formula-note.js';
import { describeTag, spellName, type Tag } from './tags/tag.js';

/** What a merge found, as data. */
export type MergeNote =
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
  | FormulaNote
  | { kind: 'formula-fails'; text: string; place: string; cause: string; document: string }
  | { kind: 'indirect' | 'uncalculated'; place: string }
  | { kind: 'bare-percentage'; text: string; place: string }
  | { kind: 'sheets-not-printed'; sheets: readonly string[] }
  | { kind: 'field-stays'; name: string; place: string }
  | { kind: 'nothing-to-add'; name: string; known: readonly string[] }
  | { kind: 'tag-in-repeated-note'; tag: Tag }
  | { kind: 'namesakes'; name: string; others: readonly string[] }
  | { kind: ValueDoubt; column: string; rows: RowPlace[]; isInAmountColumn: boolean }
  | {
      kind: 'joins-group-above' | 'blank-dropped' | 'credit-dropped' | 'parted';
      column: string;
      rows: RowPlace[];
    }
  | { kind: 'no-such-value'; column: string; wanted: string; known: readonly string[] }
  | {
      kind: 'picture-in-rupees' | 'quantity-unused' | 'price-is-total' | 'discount-in-percent';
      column: string;
    }
  | { kind: 'compares-rupees'; column: string; wanted: string }
  | { kind: 'rows-kept'; kept: number; of: number }
  | { kind: 'hidden-rows'; rows: RowPlace[] }
  | {
      kind: 'unusual-amounts';
      column: string;
      missing: RowPlace[];
      zero: RowPlace[];
      negative: RowPlace[];
      mayBeLeftOut: boolean;
    };

/** How the user of one face settles a note. The command names its flags, and the page its controls. */
export interface Remedies {
  giveRows?: string;
  makeDebitsPositive?: string;
  leaveRowsOut?: string;
  sendPdf?: string;
  keepPositive?: (column: string) => string;
  nameAmountColumn?: (column: string) => string;
}

const MAX_ROWS_LISTED = 10;
const IN_PLACE_OF_FIELD: Partial<Record<string, string>> = {
  IF: 'Write {{#if …}}…{{/if}} in its place.',
  NEXT: 'The fields after it repeat the same row. For several rows on a page, use {{#each rows}}.',
  '=': 'For a total, write {{inr (inrSum rows "Amount")}} in its place.',
  SKIPIF: 'No row is skipped for it.',
};

export function describeMergeNote(note: MergeNote, remedies: Remedies): string {
  const [fact, remedy] = sentencesFor(note, remedies);
  return remedy ? `${fact} ${remedy}` : fact;
}

function sentencesFor(note: MergeNote, remedies: Remedies): [fact: string, remedy?: string | undefined] {
  switch (note.kind) {
    case 'reading':
      return [note.text];
    case 'no-tags':
      return [
        'The template has no tag and no merge field, so nothing is filled in. A tag looks like {{Name}}.',
      ];
    case 'unknown-field':
      return [
        `${describeTag(note.tag)}: no ${note.isColumn ? 'column' : 'field'} is named ${quote(note.name)}.`,
        (note.name === 'rows' ? remedies.giveRows : undefined) ?? suggestField(note),
      ];
    case 'not-a-tag':
      return [
        `${note.text} ${note.place} is no tag, and stays as it is.`,
        note.meant === undefined ? 'No column has that name.' : `Write {{${note.meant}}}.`,
      ];
    case 'formula':
      return [describeFormulaNote(note)];
    case 'bare-percentage':
      return [
        `The figure ${note.place} has the format of a percentage, so ${note.text} counts as a hundred times that many per cent.`,
        `Write ${note.text}% in the data. Or give the cell a plain format, and divide by 100 in its formulas.`,
      ];
    case 'sheets-not-printed':
      return [
        `Not printed, since they have no tags: ${listSome(note.sheets.slice(0, MAX_ROWS_LISTED).map(quote), note.sheets.length)}.`,
        'To print such a sheet too, type {{! print }} into one of its cells.',
      ];
    case 'indirect':
      return [
        `The formula ${note.place} has INDIRECT, whose text does not move with the rows.`,
        'Refer to the cell itself.',
      ];
    case 'formula-fails':
      return [
        `The formula ${note.place} gives ${note.text}, first with ${note.document}.`,
        note.cause && `It calculates with the text ${note.cause}.`,
      ];
    case 'uncalculated':
      return [
        `The formula ${note.place} gets its result only when a spreadsheet works it out. A preview, or Excel's Protected View, shows none.`,
        remedies.sendPdf,
      ];
    case 'field-stays':
      return [
        `Word's ${note.name} field ${note.place} is not worked out, and shows what it showed in the template.`,
        IN_PLACE_OF_FIELD[note.name] ?? 'Put tags in its place.',
      ];
    case 'differs':
      return [
        `${quote(note.column)} is left empty in ${counted(note.rows.length, ['group', 'groups'])} whose rows differ in it, from ${listRows(note.rows)}.`,
        `Put it within {{#each rows}}, or ${note.isInAmountColumn ? `add it up with ${sumOf(note.column)}` : 'make its cells agree'}.`,
      ];
    case 'repeated':
      return [
        `${quote(note.column)} is given once, although several rows have that amount, in ${counted(note.rows.length, ['group', 'groups'])} from ${listRows(note.rows)}.`,
        `If it is the whole group's, write rows.0.${spellName(note.column)} to say so. If each row's is owed, write ${sumOf(note.column)}.`,
      ];
    case 'merged':
      return [
        `${quote(note.column)} is merged over several rows, and its amount is given again for ${countRows(note.rows)}.`,
        remedies.nameAmountColumn?.(note.column),
      ];
    case 'nothing-to-add':
      return [`inrSum finds no ${quote(note.name)} in its rows.`, suggestName(note.name, note.known)];
    case 'tag-in-repeated-note':
      return [
        `${describeTag(note.tag)} gets the document's value, although its note is repeated for each row.`,
        "For a row's own value, put the tag in the text.",
      ];
    case 'discount-in-percent':
      return [
        `inrInvoice takes ${quote(note.column)} as rupees.`,
        `For a percentage, write discountRate=${quote(note.column)}.`,
      ];
    case 'namesakes':
      return [
        `${quote(note.name)} heads several columns, and a tag of that name gets the first.`,
        `For a later one, write ${note.others.map(quote).join(' or ')}.`,
      ];
    case 'joins-group-above':
      return [`${quote(note.column)} is blank in ${countRows(note.rows)}, which went to the group above.`];
    case 'blank-dropped':
      return [`Left out for having no ${quote(note.column)}: ${countRows(note.rows)}.`];
    case 'credit-dropped':
      return [
        `${quote(note.column)} is negative in ${countRows(note.rows)} that the condition leaves out, so the totals of their documents are higher than the sheet's.`,
        `The condition "${note.column} != 0" keeps them.`,
      ];
    case 'parted':
      return [
        `${quote(note.column)} is blank in ${countRows(note.rows)}, which the condition parts from the first line of their group.`,
        "If that line's value holds for them too, fill it in.",
      ];
    case 'no-such-value':
      return [
        `No row has ${quote(note.wanted)} in ${quote(note.column)}.`,
        note.known.length > 0 ? suggestName(note.wanted, note.known) : undefined,
      ];
    case 'picture-in-rupees':
      return [
        `${quote(note.column)} counts in another unit than rupees, and a merge field with a switch for numbers gives its rupees.`,
        'Without the switch, the field gives what the cell shows.',
      ];
    case 'quantity-unused':
      return [
        `inrInvoice bills one of each line, although there is a column ${quote(note.column)}.`,
        `Give it quantity=${quote(note.column)}.`,
      ];
    case 'price-is-total':
      return [
        `inrInvoice multiplies ${quote(note.column)} by the quantity.`,
        "If that column is the whole line's value, leave quantity out.",
      ];
    case 'debit':
      return [
        `${quote(note.column)} has a Dr balance in ${countRows(note.rows)}, which is taken as a minus amount.`,
        remedies.makeDebitsPositive,
      ];
    case 'unit':
      return [
        `${quote(note.column)} is no amount column, so it is taken as rupees, although its table counts in another unit.`,
        remedies.nameAmountColumn?.(note.column),
      ];
    case 'compares-rupees':
      return [
        `${quote(note.column)} is compared with ${note.wanted} rupees, and not in the unit of its column.`,
        `For another unit, write it out, as in "${note.wanted} lakh".`,
      ];
    case 'rows-kept':
      return [`Kept ${note.kept} of ${counted(note.of, ['row', 'rows'])}.`];
    case 'hidden-rows':
      return [
        `Hidden in the sheet, as by a filter, and still merged: ${countRows(note.rows)}.`,
        remedies.leaveRowsOut,
      ];
    case 'unusual-amounts': {
      const counts = (['missing', 'zero', 'negative'] as const)
        .filter((state) => note[state].length > 0)
        .map((state) => `${state} in ${countRows(note[state])}`);
      const remedy = note.mayBeLeftOut ? remedies.keepPositive?.(note.column) : undefined;
      return [`${quote(note.column)} is ${counts.join(', ')}.`, remedy];
    }
  }
}

function suggestField({
  tag,
  name,
  known,
  outer,
}: Extract<MergeNote, { kind: 'unknown-field' }>): string | undefined {
  if (tag.source.includes(`=${name}`) && nearestName(name, known) === undefined)
    return `An option's text needs straight quotation marks: "${name.replace(/[“”]/g, '')}".`;
  if (/\((eq|ne) /.test(tag.source) && nearestName(name, known) === undefined)
    return `If it is meant as text, put it in quotation marks: "${name}".`;
  if (tag.at && /^[A-Z]{1,3}\d+$/.test(name))
    return `For the words of that cell, write {{inrWords cell="${name}"}}.`;
  if (name === '@number') return 'It is the number of a row within {{#each rows}}.';
  if (outer.includes(name)) return `It stands outside this block, so write @root.${spellName(name)} for it.`;
  if (known.length === 1 && known[0] === 'rows' && nearestName(name, known) === undefined)
    return 'There is "rows". A column goes between {{#each rows}} and {{/each}}.';
  return known.length > 0 ? suggestName(name, known) : undefined;
}

function sumOf(column: string): string {
  return `{{inr (inrSum rows ${quote(column)})}}`;
}

/** "2 rows (rows 5, 9)". */
function countRows(rows: readonly RowPlace[]): string {
  return `${counted(rows.length, ['row', 'rows'])} (${listRows(rows)})`;
}

function listRows(rows: readonly RowPlace[]): string {
  const numbers = rows
    .slice(0, MAX_ROWS_LISTED)
    .map(({ row, sheet }) => (sheet === undefined ? String(row) : `${row} of ${quote(sheet)}`));
  return `${rows.length === 1 ? 'row' : 'rows'} ${listSome(numbers, rows.length)}`;
}
