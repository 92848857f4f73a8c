// Builds tables whose true amounts are known, in the many layouts of real exports.
import assert from 'node:assert/strict';
import { parseDecimal, toINR } from 'inr-format';
import { readSheet } from 'inr-format/workbook';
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
  Particulars: (random) => pick(random, ['Sample Mills', 'Rent, April', 'NEFT 500123', 'Tea']),
  Qty: (random) => whole(random, 5000),
  Stock: (random) => `${whole(random, 50)} Nos`,
  'Share (%)': (random) => (random() * 100).toFixed(2),
  Growth: (random) => `${(random() * 40).toFixed(1)}%`,
  'No. of Accounts': (random) => toINR(whole(random, 1e6), { style: 'decimal' }),
  'Cheque No': (random) => 100000 + whole(random, 800000),
  'PIN Code': (random) => 400000 + whole(random, 9999),
  Year: (random) => 2000 + whole(random, 26),
});
const WRITTEN = [{ useGrouping: false }, {}, { system: 'western' }, { currencySign: 'accounting' }];
const ABOVE = [['Example Traders'], ['Account No', '50100123456789'], ['From 01/04/2026 to 30/04/2026'], []];
const BELOW = [['Generated on 01/05/2026'], ['Page 1 of 1'], []];

/** Under a title that states a unit, no header does. */
function moneyColumn(random, name, titleUnit) {
  const [stated, unit] = titleUnit ? ['', titleUnit] : pick(random, UNITS);
  const options = { ...pick(random, WRITTEN), symbol: '' };
  return { name: name + stated, unit, cell: () => toINR((random() - 0.1) * 10 ** whole(random, 7), options) };
}

/** `mark` starts each header of money, and tells one table's columns from another's. */
function makeTable(random, mark) {
  const some = (list, share) => list.filter(() => random() < share);
  const [title, titleUnit] = random() < 0.3 ? pick(random, UNITS.slice(2)) : [];
  const columns = [
    ...[...new Set([pick(random, MONEY_HEADERS), ...some(MONEY_HEADERS, 0.2)])].map((name) =>
      moneyColumn(random, mark + name, titleUnit),
    ),
    ...some(OTHER_COLUMNS, 0.3).map(([name, cell]) => ({ name, cell })),
  ]
    .map((column) => ({ column, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ column }) => column);
  const header = columns.map(({ name }) => name);
  const rowOf = (_, index) =>
    random() < 0.03
      ? pick(random, [[], header])
      : columns.map(({ cell }) => (random() < 0.05 ? pick(random, ['', '-']) : cell(random, index)));
  const rows = [
    ...(title ? [[pick(random, ['', 'Statement of outlay']) + title]] : []),
    header,
    ...some([columns.map((_, index) => `(${index + 1})`)], columns.length > 2 ? 0.2 : 0),
    ...Array.from({ length: 2 + whole(random, 10) }, rowOf),
  ];
  return { rows, units: columns.map(({ name, unit }) => [name, unit]), hasTitleUnit: Boolean(title) };
}

export const tables = {
  input(random) {
    const some = (list) => list.filter(() => random() < 0.35);
    const first = makeTable(random, '');
    // A later table that states no unit takes that of the first, so its truth would be in doubt.
    const later = first.hasTitleUnit ? [] : some([makeTable(random, 'Net ')]);
    const rows = [
      ...some(ABOVE),
      ...first.rows,
      ...later.flatMap(({ rows }) => [[], ...rows]),
      ...some(BELOW),
    ];
    return JSON.stringify({
      units: Object.fromEntries([first, ...later].flatMap(({ units }) => units)),
      csv: Papa.unparse(rows, { delimiter: pick(random, [...',;\t']) }),
    });
  },
  async run(json) {
    const { units, csv } = JSON.parse(json);
    const lines = csv.split('\r\n');
    for (const { row, fields, amounts } of await readSheet(Buffer.from(csv))) {
      assert.ok(!lines[row - 1].startsWith('(1)'), 'Column numbers became a record');
      for (const [name, amount] of Object.entries(amounts)) {
        if (amount === null) continue;
        assert.notEqual(units[name], undefined, `${name} is not money`);
        assert.equal(amount, parseDecimal(parseDecimal(fields[name]) + units[name]), name);
      }
    }
  },
};
