// Builds tables whose true amounts are known, in the many layouts of real exports.
import assert from 'node:assert/strict';
import { parseDecimal, toINR } from 'inr-format';
import { inspectSheet, readSheet } from 'inr-format/workbook';
import Papa from 'papaparse';
import { between, chance, listOf, pick, shuffled, someOf } from './choices.js';

const RUPEES = [
  { label: '', word: '' },
  { label: ' (Rs.)', word: '' },
];
const LARGER_UNITS = [
  { label: ' (Rs. in lakhs)', word: ' lakh' },
  { label: ' (₹ crore)', word: ' crore' },
  { label: " (Rs. '000)", word: ' thousand' },
];
const MONEY_HEADERS = [
  'Amount',
  'Taxable Value',
  'Output CGST 9%',
  'Outlay',
  'Closing Balance',
  'राशि',
  'Total',
];
const OTHER_COLUMNS = Object.entries({
  'Sl. No.': (random, row) => row + 1,
  Date: (random) => `${between(random, 1, 28)}/04/2026`,
  Qty: (random) => between(random, 1, 5000),
  Stock: (random) => `${between(random, 1, 50)} Nos`,
  'Share (%)': (random) => (random() * 100).toFixed(2),
  Growth: (random) => `${(random() * 40).toFixed(1)}%`,
  'No. of Accounts': (random) => toINR(between(random, 1, 1e6), { style: 'decimal' }),
  'Cheque No': (random) => between(random, 100_001, 900_000),
  'PIN Code': (random) => between(random, 400_001, 409_999),
  Year: (random) => between(random, 2001, 2026),
});
const PARTICULARS = ['Sample Mills', 'Rent, April', 'NEFT 500123', 'Tea', 'Insurance coverage', 'Basic Pay'];
const WRITTEN = [{ useGrouping: false }, {}, { system: 'western' }, { currencySign: 'accounting' }];
const ABOVE = [['Example Traders'], ['Account No', '50100123456789'], ['From 01/04/2026 to 30/04/2026'], []];
const BELOW = [['Generated on 01/05/2026'], ['Page 1 of 1'], []];
const TOTAL_LABELS = ['Total', 'Grand Total', ''];

/** Under a title that states a unit, no header does. An amount is a whole number of hundredths. */
function moneyColumn(random, name, titleUnit) {
  const unit = titleUnit ?? pick(random, [...RUPEES, ...LARGER_UNITS]);
  const options = { ...pick(random, WRITTEN), symbol: '', decimals: 2 };
  return {
    name: titleUnit ? name : name + unit.label,
    write: (hundredths) => toINR(hundredths / 100, options),
    inRupees: (hundredths) => parseDecimal(`${(hundredths / 100).toFixed(2)}${unit.word}`),
  };
}

/** `prefix` starts each header of money, and tells one table's columns from another's. */
function makeColumns(random, prefix, titleUnit) {
  const moneyNames = new Set([pick(random, MONEY_HEADERS), ...someOf(random, MONEY_HEADERS, 0.2)]);
  const money = [...moneyNames].map((name) => moneyColumn(random, prefix + name, titleUnit));
  // Dated entries would make a short table above them their summary.
  const allowed = OTHER_COLUMNS.filter(([name]) => name !== 'Date' || !prefix);
  const others = someOf(random, allowed, 0.3).map(([name, cell]) => ({ name, cell }));
  const particulars = { name: 'Particulars', cell: () => pick(random, PARTICULARS) };
  return [particulars, ...shuffled(random, [...money, ...others])];
}

/** A figure in hundredths. One in ten is negative, and none is zero. */
function makeFigure(random) {
  return Math.round((random() - 0.1) * 10 ** between(random, 3, 9)) || 1;
}

/** A row's cells, and the true amount in each column of money. The first entry has every amount. */
function makeEntry(random, columns, index) {
  const figures = columns.map(({ write }) => {
    const hasFigure = write && (index === 0 || !chance(random, 0.1));
    return hasFigure ? makeFigure(random) : undefined;
  });
  // A row with nothing but its label is a heading, so an entry like that marks its missing amounts with dashes.
  const filledCount = columns.filter(({ write }, place) => !write || figures[place] !== undefined).length;
  const blanks = filledCount > 1 ? ['', '-'] : ['-'];
  const cells = [];
  const amounts = {};
  for (const [place, { name, cell, write, inRupees }] of columns.entries()) {
    const figure = figures[place];
    if (!write) {
      cells.push(cell(random, index));
    } else if (figure === undefined) {
      cells.push(pick(random, blanks));
      amounts[name] = null;
    } else {
      cells.push(write(figure));
      amounts[name] = inRupees(figure);
    }
  }
  return { cells, figures, amounts };
}

function makeTotal(random, columns, entries) {
  const label = pick(random, TOTAL_LABELS);
  const sumOf = (place) => entries.reduce((sum, { figures }) => sum + (figures[place] ?? 0), 0);
  const cells = columns.map(({ write }, place) => (write ? write(sumOf(place)) : ''));
  return { cells: [label, ...cells.slice(1)] };
}

function makeTable(random, prefix) {
  const titleUnit = chance(random, 0.3) ? pick(random, LARGER_UNITS) : undefined;
  const columns = makeColumns(random, prefix, titleUnit);
  const header = { cells: columns.map(({ name }) => name) };
  const entries = listOf(between(random, 4, 13), (index) => makeEntry(random, columns, index));

  const rows = [];
  if (titleUnit) rows.push({ cells: [pick(random, ['', 'Statement of outlay']) + titleUnit.label] });
  rows.push(header);
  const hasColumnNumbers = columns.length > 2 && chance(random, 0.2);
  if (hasColumnNumbers) rows.push({ cells: columns.map((_, place) => `(${place + 1})`) });
  for (const [index, entry] of entries.entries()) {
    const startsPage = index > 0 && chance(random, 0.03);
    if (startsPage) rows.push(pick(random, [{ cells: [] }, header]));
    rows.push(entry);
  }
  if (chance(random, 0.4)) rows.push(makeTotal(random, columns, entries));
  return { rows, hasTitleUnit: Boolean(titleUnit) };
}

export const tables = {
  isAlwaysValid: true,
  input(random) {
    const toRows = (lines) => lines.map((cells) => ({ cells }));
    const main = makeTable(random, '');
    // A later table that states no unit takes that of the first, so its truth would be in doubt.
    const later = main.hasTitleUnit ? [] : someOf(random, [makeTable(random, 'Net ')], 0.35);
    const rows = [
      ...toRows(someOf(random, ABOVE, 0.35)),
      ...main.rows,
      ...later.flatMap((table) => toRows([[], ...table.rows.map(({ cells }) => cells)])),
      ...toRows(someOf(random, BELOW, 0.35)),
    ];
    return JSON.stringify({
      records: rows.flatMap(({ amounts }, index) => (amounts ? [{ row: index + 1, amounts }] : [])),
      csv: Papa.unparse(
        rows.map(({ cells }) => cells),
        { delimiter: pick(random, [...',;\t']) },
      ),
    });
  },
  async run(json) {
    const { records, csv } = JSON.parse(json);
    const file = Buffer.from(csv);
    const read = await readSheet(file);
    assert.deepEqual(
      read.map(({ row, amounts }) => ({ row, amounts })),
      records,
    );
    const { checks } = await inspectSheet(file);
    assert.deepEqual(
      checks.flatMap(({ breaks }) => breaks),
      [],
    );
  },
};
