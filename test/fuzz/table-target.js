// Builds tables whose true amounts are known, in the many layouts of real exports.
import assert from 'node:assert/strict';
import { parseDecimal, toINR } from 'inr-format';
import { inspectSheet, readSheet } from 'inr-format/workbook';
import Papa from 'papaparse';
import { pick } from './mutate.js';

const UNITS = [
  ['', ''],
  [' (Rs.)', ''],
  [' (Rs. in lakhs)', ' lakh'],
  [' (₹ crore)', ' crore'],
  [" (Rs. '000)", ' thousand'],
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
const whole = (random, limit) => 1 + Math.floor(random() * limit);
const OTHER_COLUMNS = Object.entries({
  'Sl. No.': (random, row) => row + 1,
  Date: (random) => `${whole(random, 28)}/04/2026`,
  Qty: (random) => whole(random, 5000),
  Stock: (random) => `${whole(random, 50)} Nos`,
  'Share (%)': (random) => (random() * 100).toFixed(2),
  Growth: (random) => `${(random() * 40).toFixed(1)}%`,
  'No. of Accounts': (random) => toINR(whole(random, 1e6), { style: 'decimal' }),
  'Cheque No': (random) => 100000 + whole(random, 800000),
  'PIN Code': (random) => 400000 + whole(random, 9999),
  Year: (random) => 2000 + whole(random, 26),
});
const PARTICULARS = ['Sample Mills', 'Rent, April', 'NEFT 500123', 'Tea', 'Insurance coverage', 'Basic Pay'];
const WRITTEN = [{ useGrouping: false }, {}, { system: 'western' }, { currencySign: 'accounting' }];
const ABOVE = [['Example Traders'], ['Account No', '50100123456789'], ['From 01/04/2026 to 30/04/2026'], []];
const BELOW = [['Generated on 01/05/2026'], ['Page 1 of 1'], []];

const ROWS_OF_TOTAL = [['Total'], ['Grand Total'], []];

/** Under a title that states a unit, no header does. An amount is a whole number of hundredths. */
function moneyColumn(random, name, titleUnit) {
  const [stated, unit] = titleUnit ? ['', titleUnit] : pick(random, UNITS);
  const options = { ...pick(random, WRITTEN), symbol: '', decimals: 2 };
  return {
    name: name + stated,
    write: (hundredths) => toINR(hundredths / 100, options),
    inRupees: (hundredths) => parseDecimal(`${(hundredths / 100).toFixed(2)}${unit}`),
  };
}

/** `mark` starts each header of money, and tells one table's columns from another's. */
function makeColumns(random, mark, titleUnit) {
  const some = (list, share) => list.filter(() => random() < share);
  const money = [...new Set([pick(random, MONEY_HEADERS), ...some(MONEY_HEADERS, 0.2)])];
  const others = [
    ...money.map((name) => moneyColumn(random, mark + name, titleUnit)),
    // Dated entries would make a short table above them their summary.
    ...some(
      OTHER_COLUMNS.filter(([name]) => name !== 'Date' || !mark),
      0.3,
    ).map(([name, cell]) => ({ name, cell })),
  ]
    .map((column) => ({ column, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ column }) => column);
  return [{ name: 'Particulars', cell: () => pick(random, PARTICULARS) }, ...others];
}

/** A row's cells, and the true amount in each column of money. The first entry has every amount. */
function makeEntry(random, columns, index) {
  const figures = columns.map(({ write }) =>
    write && (index === 0 || random() > 0.1)
      ? Math.round((random() - 0.1) * 10 ** (2 + whole(random, 7))) || 1
      : undefined,
  );
  const cells = columns.map(({ write, cell }, place) => {
    if (!write) return cell(random, index);
    return figures[place] === undefined
      ? pick(random, columns.length > 2 ? ['', '-'] : ['-'])
      : write(figures[place]);
  });
  const amounts = columns.flatMap(({ name, inRupees }, place) =>
    inRupees ? [[name, figures[place] === undefined ? null : inRupees(figures[place])]] : [],
  );
  return { cells, figures, amounts: Object.fromEntries(amounts) };
}

function makeTotal(random, columns, entries) {
  const [label = ''] = pick(random, ROWS_OF_TOTAL);
  const sumOf = (place) => entries.reduce((sum, { figures }) => sum + (figures[place] ?? 0), 0);
  const cells = columns.map(({ write }, place) => (write ? write(sumOf(place)) : ''));
  return { cells: [label, ...cells.slice(1)] };
}

function makeTable(random, mark) {
  const [title, titleUnit] = random() < 0.3 ? pick(random, UNITS.slice(2)) : [];
  const columns = makeColumns(random, mark, titleUnit);
  const header = { cells: columns.map(({ name }) => name) };
  const entries = Array.from({ length: 3 + whole(random, 10) }, (_, index) =>
    makeEntry(random, columns, index),
  );
  const pageBreak = () => (random() < 0.03 ? [pick(random, [{ cells: [] }, header])] : []);
  const rows = [
    ...(title ? [{ cells: [pick(random, ['', 'Statement of outlay']) + title] }] : []),
    header,
    ...(columns.length > 2 && random() < 0.2 ? [{ cells: columns.map((_, place) => `(${place + 1})`) }] : []),
    ...entries.flatMap((entry, index) => (index > 0 ? [...pageBreak(), entry] : [entry])),
    ...(random() < 0.4 ? [makeTotal(random, columns, entries)] : []),
  ];
  return { rows, hasTitleUnit: Boolean(title) };
}

export const tables = {
  input(random) {
    const some = (list) => list.filter(() => random() < 0.35);
    const toRows = (lines) => lines.map((cells) => ({ cells }));
    const main = makeTable(random, '');
    // A later table that states no unit takes that of the first, so its truth would be in doubt.
    const later = main.hasTitleUnit ? [] : some([makeTable(random, 'Net ')]);
    const rows = [
      ...toRows(some(ABOVE)),
      ...main.rows,
      ...later.flatMap((table) => toRows([[], ...table.rows.map(({ cells }) => cells)])),
      ...toRows(some(BELOW)),
    ];
    return JSON.stringify({
      records: rows.flatMap(({ amounts }, index) => (amounts ? [{ row: index + 1, amounts }] : [])),
      csv: Papa.unparse(
        rows.map(({ cells }) => cells),
        { delimiter: pick(random, [...',;\t']) },
      ),
    });
  },
  /** Each table is an ordinary one, so a refusal is a failure too. */
  async run(json) {
    const { records, csv } = JSON.parse(json);
    const file = Buffer.from(csv);
    const read = await readSheet(file).catch((error) => assert.fail(error.message));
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
