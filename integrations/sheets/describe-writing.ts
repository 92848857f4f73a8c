// The sentences for the notes about writing and restating. Those about reading are in describe-note.ts.
import { quote } from '../../src/errors.js';
import { describeUnit } from './layout/units/powers.js';
import {
  counted,
  describeRows,
  grouped,
  listColumns,
  listCells,
  listSome,
  type Sentences,
} from './phrases.js';
import { cellAddress, columnLetters, describePlace } from './read/cells/address.js';

/** How many figures that were rounded the other way are listed. The limit is high, since an auditor may ask about each. */
const MAX_MOVED = 500;

export const WRITING_SENTENCES = {
  'stays-text': ({ place }) => [
    `${describePlace(place)} stays text: it has more than the 15 digits that a spreadsheet keeps.`,
  ],
  'formats-go-stale': ({ column }) => [
    `In column ${columnLetters(column)} the formats change too often to follow later edits. Run this again after editing.`,
  ],
  'not-live': ({ heading, reason }) => [`${quote(heading)} holds plain values, and no formulas. ${reason}.`],
  'outside-filter': () => [
    "The added columns could not join the sheet's filter or table. Extend it over them before you sort.",
  ],
  'not-printed': ({ left, right }) => {
    const letters = right > left ? `${columnLetters(left)} to ${columnLetters(right)}` : columnLetters(left);
    return [
      `The page has no room for the added columns (${letters}), so the sheet prints as it did, without them. To print them, widen its print area.`,
    ];
  },
  'printed-smaller': ({ from, to }) => [
    `Columns were widened for their amounts. To keep them on their page, the sheet prints at ${to}%, and not ${from}%.`,
  ],
  'many-formats': ({ count, added }) => [
    `Warning: The workbook has ${grouped(count)} number formats, ${grouped(added)} of them new. Excel takes 200 to 250, and may refuse it or drop some. Delete the formats that it does not use, and run this again.`,
  ],
  // LibreOffice ignores a workbook's request to be recalculated, so the user is told too.
  'stale-results': () => [
    'Text became numbers, so the results of formulas may be out of date. Recalculate the workbook (LibreOffice: Ctrl+Shift+F9) before you rely on them, or on columns added from them.',
  ],
  restated: ({ count, power, moved, columnsLeft, rowsLeft }) => {
    const sentences = [`Restated ${counted(count, ['amount', 'amounts'])} in ${describeUnit(power)}.`];
    if (moved.length > 0) {
      const figures = moved
        .slice(0, MAX_MOVED)
        .map(({ place, source }) => `${cellAddress(place)} is ${source}`);
      const howMany = counted(moved.length, ['figure moves', 'figures move']);
      sentences.push(
        `So that the totals still hold, ${howMany} by one in the last place: ${listSome(figures, moved.length)}.`,
      );
    }

    const leftOut: string[] = [];
    if (columnsLeft.length > 0) leftOut.push(listColumns(columnsLeft));
    if (rowsLeft.length > 0) leftOut.push(describeRows(rowsLeft.map((row) => ({ from: row, to: row }))));
    if (leftOut.length > 0)
      sentences.push(`Not restated, as prices or figures per share: ${leftOut.join('; ')}.`);
    return [sentences.join(' ')];
  },
  'sums-lost': ({ places }) => [
    `Warning: No rounding was found that keeps every total at once. These no longer add up in the last place: ${listCells(places)}.`,
  ],
  'figures-left': ({ places }) => [
    `Warning: These figures may be money, and are not restated: ${listCells(places)}.`,
    'layout',
  ],
  'titles-kept': ({ places }) => [
    `Warning: The old unit is still stated in ${listCells(places)}, for figures that are not restated. The headers give the new one. Look at the page before you send it.`,
  ],
  'untrue-totals': ({ places }) => [
    `Warning: These totals are not the sum of their formulas' cells, and are restated as they stand: ${listCells(places)}. They may have skipped hidden rows, or amounts typed as text.`,
  ],
  misread: ({ places }) => [
    `Warning: These figures are restated, and the words beside them suggest another unit: ${listCells(places)}. Reword those before you send it.`,
  ],
  vanished: ({ count, of }) => [
    `Warning: ${grouped(count)} of the ${grouped(of)} amounts round to nothing. They may count in lakhs or crores already.`,
    'unit',
  ],
  'formulas-to-values': ({ places }) => [
    `${counted(places.length, ['formula is now its value', 'formulas are now their values'])}, since only those that add up restated cells stay right: ${listCells(places)}.`,
  ],
} satisfies Partial<Sentences>;
