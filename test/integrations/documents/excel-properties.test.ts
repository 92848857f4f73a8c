// Generated templates, whose formulas HyperFormula works out. The right values come straight from the data.
import fc from 'fast-check';
import { HyperFormula } from 'hyperformula';
import { expect, test } from 'vitest';
import { cellNumber } from '../../../integrations/formulas/cell-digits.js';
import { bookIn, excelTemplate, storedRows, typedRows } from '../../support/excel.js';
import { fillExcel } from '../../support/merge.js';

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const amountsOf = (lines) => lines.map(({ qty, price }) => qty * price);
const lines = fc.array(
  fc.record({ qty: fc.integer({ min: 1, max: 9 }), price: fc.integer({ min: -99, max: 9999 }) }),
  { maxLength: 4 },
);

/**
 * Each kind of section gives its rows from `top` on, the row that has its total in column D, and the true values of
 * column D and E in the filled sheet. `key` names its data, and `rate` is the address of a cell that holds 3.
 */
const SECTIONS = {
  oneRow: ({ top, key, rate, cell }, { items }) => {
    const amounts = amountsOf(items);
    return {
      rows: [
        ['Opening', null, null, null, 7],
        [
          `{{#each ${key}.items}}x`,
          '{{qty}}',
          '{{inr price}}{{/each}}',
          `=B${top + 1}*C${top + 1}`,
          `=E${top}+D${top + 1}*${rate}`,
        ],
        [
          'Total',
          null,
          null,
          `=SUM(${cell('D', top + 1)})`,
          `=SUMPRODUCT(${cell('B', top + 1)},${cell('C', top + 1)})`,
        ],
      ],
      truth: [
        [null, 7],
        ...amounts.map((amount, index) => [amount, 7 + 3 * sum(amounts.slice(0, index + 1))]),
        [sum(amounts), sum(amounts)],
      ],
    };
  },
  twoRows: ({ top, key, cell }, { items }) => {
    const amounts = amountsOf(items);
    return {
      rows: [
        [`{{#each ${key}.items}}`],
        ['x', '{{qty}}', '{{price}}', `=B${top + 1}*C${top + 1}`, `=SUM(D$${top + 1}:D${top + 1})`],
        ['Packing', null, null, `=B${top + 1}`],
        ['{{/each}}'],
        [
          'Total',
          null,
          null,
          `=SUM(${cell('D', top + 1)}:${cell('D', top + 1)})`,
          `=SUM(D${top}:D${top + 3})`,
        ],
      ],
      truth: [
        ...items.flatMap(({ qty }, index) => [
          [amounts[index], sum(amounts.slice(0, index + 1))],
          [qty, null],
        ]),
        [sum(amounts), sum(amounts) + sum(items.map(({ qty }) => qty))],
      ],
    };
  },
  nested: ({ top, key, cell }, { groups }) => {
    const totals = groups.map(({ items, factor }) => factor * sum(amountsOf(items)));
    return {
      rows: [
        [`{{#each ${key}.groups}}Group`, '{{factor}}'],
        ['{{#each items}}x', '{{qty}}', '{{price}}{{/each}}', `=B${top + 1}*C${top + 1}*$B$${top}`],
        ['Subtotal', null, null, `=SUM(${cell('D', top + 1)})`, `=COUNT(${cell('B', top + 1)})`, '{{/each}}'],
        ['Total', null, null, `=SUM(${cell('D', top + 2)})`, `=SUM(${cell('D', top + 1)})`],
      ],
      truth: [
        ...groups.flatMap(({ items, factor }, index) => [
          [null, null],
          ...amountsOf(items).map((amount) => [amount * factor, null]),
          [totals[index], items.length],
        ]),
        [sum(totals), sum(totals)],
      ],
    };
  },
  condition: ({ top, key, rate, cell }, { isOn }) => ({
    rows: [
      [`{{#if ${key}.isOn}}`],
      ['IGST', null, null, `=6*${rate}`],
      ['{{else}}'],
      ['CGST', null, null, 4],
      ['SGST', null, null, `=D${top + 3}`],
      ['{{/if}}'],
      [
        'Total',
        null,
        null,
        `=${cell('D', top + 1)}+${cell('D', top + 3)}+D${top + 4}`,
        `=SUM(D${top + 1}:D${top + 4})`,
      ],
    ],
    truth: isOn
      ? [
          [18, null],
          [18, 18],
        ]
      : [
          [4, null],
          [4, null],
          [8, 8],
        ],
  }),
};

const section = fc.record({
  kind: fc.constantFrom(...Object.keys(SECTIONS)),
  gap: fc.nat(2),
  dollars: fc.tuple(fc.constantFrom('', '$'), fc.constantFrom('', '$')),
  data: fc.record({
    items: lines,
    groups: fc.array(fc.record({ factor: fc.integer({ min: 1, max: 5 }), items: lines }), { maxLength: 3 }),
    isOn: fc.boolean(),
  }),
});

function build(sections, name, rateAt) {
  const prefix = `'${name.replaceAll("'", "''")}'!`;
  const heightOf = ({ kind, gap, data }) =>
    gap + SECTIONS[kind]({ top: 1, cell: () => '' }, data).rows.length;
  const rate = {
    above: '$B$1',
    below: `B${2 + sum(sections.map(heightOf))}`,
    apart: 'Other!A1',
    named: 'Rate',
  }[rateAt];
  const rows = [['Rate', 3]];
  const truth = [[null, null]];
  const totalRows = [];
  const totals = [];
  for (const [index, { kind, gap, dollars, data }] of sections.entries()) {
    rows.push(...Array(gap).fill([]));
    truth.push(...Array(gap).fill([null, null]));
    const cell = (column, row) => `${dollars[0]}${column}${dollars[1]}${row}`;
    const made = SECTIONS[kind]({ top: rows.length + 1, key: `s${index}`, rate, cell }, data);
    totalRows.push(rows.push(...made.rows));
    truth.push(...made.truth);
    totals.push(made.truth.at(-1)[0]);
  }
  rows.push(['Rate', 3]);
  truth.push([null, null]);
  const other = [
    [3, `=${totalRows.map((row) => `${prefix}D${row}`).join('+')}`, `=SUM(${prefix}D:D)`, '="D2:D9"'],
  ];
  const template = excelTemplate(
    { [name]: rows, Other: other },
    (sheet) => (sheet.getCell(rows.length, 2).name = 'Rate'),
  );
  return { template, truth, otherTruth: [3, sum(totals), sum(truth.map(([value]) => value ?? 0)), 'D2:D9'] };
}

test('the formulas of a filled workbook, and its stored results, give what the data says', async () => {
  const sheetName = fc.constantFrom('Bill', 'My bill', 'A1', 'बिल');
  const rateAt = fc.constantFrom('above', 'below', 'apart', 'named');
  await fc.assert(
    fc.asyncProperty(
      fc.array(section, { minLength: 1, maxLength: 4 }),
      sheetName,
      rateAt,
      async (sections, name, at) => {
        const { template, truth, otherTruth } = build(sections, name, at);
        const { xlsx, notes } = await fillExcel(
          template,
          Object.fromEntries(sections.map(({ data }, index) => [`s${index}`, data])),
        );
        const names = bookIn(xlsx).Workbook.Names.map(({ Name, Ref }) => ({
          name: Name,
          expression: `=${Ref}`,
        }));
        const sheets = { [name]: typedRows(xlsx), Other: typedRows(xlsx, 'Other') };
        const engine = HyperFormula.buildFromSheets(sheets, { licenseKey: 'gpl-v3' }, names);
        // Adding 0 makes 0 of -0.
        const lastTwo = (rows) =>
          rows.map((row) =>
            [3, 4].map((column) =>
              typeof row[column] === 'number' ? row[column] + 0 : (row[column] ?? null),
            ),
          );

        expect(notes).toEqual([]);
        expect(lastTwo(engine.getSheetValues(0))).toEqual(truth);
        expect(lastTwo(storedRows(xlsx))).toEqual(truth);
        expect([engine.getSheetValues(1), storedRows(xlsx, 'Other')]).toEqual([[otherTruth], [otherTruth]]);
      },
    ),
    { numRuns: 120 },
  );
});

test("a cell's number is its first 15 digits, by the shortcut for amounts too", () => {
  const amounts = fc.integer({ min: -(2 ** 53) + 1, max: 2 ** 53 - 1 }).map((paise) => paise / 100);
  fc.assert(
    fc.property(
      fc.oneof(
        amounts,
        fc.integer().map((paise) => paise / 100),
        fc.double(),
      ),
      (value) => {
        expect(cellNumber(value)).toBe(Number(value.toPrecision(15)));
      },
    ),
  );
});
