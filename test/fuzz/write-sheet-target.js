// Gives `writeSheet` random rows, and reads its file back with another program's reader.
import assert from 'node:assert/strict';
import { parse as parseCsv } from 'csv-parse/sync';
import Decimal from 'decimal.js';
import { parseWords } from 'inr-format';
import { writeSheet } from 'inr-format/spreadsheet';
import { excelFaults } from '../support/excel-faults.js';
import { between, chance, listOf, pick, someOf } from './choices.js';
import { randomPaise, sumOf, toDecimal, toEnglish, toFigures, toIndian, toRupees } from './paise.js';
import { readWorkbook } from './read-workbook.js';

const PLAIN_TEXTS = [
  'Sample Mills',
  'Total',
  '000123',
  '1,25,000',
  ' "a", b\nc ',
  '</t><f>A1</f>&amp;',
  'शर्मा 😀',
];
/** A spreadsheet would compute these, so in CSV they need an apostrophe. */
const FORMULA_TEXTS = ['=1+1', '=SUM(E2:E9)', '+91 98765 43210', '-2+3', '@SUM(A1)', '\t=1+1'];

/** The forms in which a program may give an amount. */
const AMOUNT_FORMS = {
  number: toRupees,
  decimal: toDecimal,
  grouped: toIndian,
  figures: toFigures,
  object: (paise) => new Decimal(toDecimal(paise)),
  lakhs: (paise) => `${new Decimal(toDecimal(paise)).dividedBy(100_000).toFixed()} lakh`,
  bigint: (paise) => BigInt(paise / 100),
};
const MISSING_FORMS = { null: null, undefined: undefined, empty: '' };

const AMOUNT_KEYS = ['Billed', 'Paid'];
const COLUMNS = ['Party', 'Date', 'Qty', 'Id', ...AMOUNT_KEYS];

/** What each kind of added column holds for an amount. */
const ADDED = { number: toRupees, figures: toFigures, words: toEnglish };

function makeAmount(random) {
  if (chance(random, 0.15)) return { paise: null, form: pick(random, Object.keys(MISSING_FORMS)) };
  const form = pick(random, Object.keys(AMOUNT_FORMS));
  // With 13 digits in each amount, a total stays within the 15 that a spreadsheet keeps.
  const size = form === 'bigint' ? randomPaise(random, 1, 11) * 100 : randomPaise(random, 1, 13);
  return { paise: size * pick(random, [1, 1, 1, 1, 1, -1, -1, 0]), form };
}

function makeEntry(random) {
  const moment = Date.UTC(between(random, 1950, 2049), between(random, 0, 11), between(random, 1, 31));
  return {
    party: pick(random, [...PLAIN_TEXTS, ...FORMULA_TEXTS]),
    day: new Date(moment).toISOString().slice(0, 'yyyy-mm-dd'.length),
    quantity: between(random, -5000, 5000) / 8,
    id: listOf(between(random, 1, 20), () => between(random, 1, 9)).join(''),
    amounts: AMOUNT_KEYS.map(() => makeAmount(random)),
  };
}

function toRow({ party, day, quantity, id, amounts }) {
  const row = { Party: party, Date: new Date(day), Qty: quantity, Id: BigInt(id) };
  for (const [index, { paise, form }] of amounts.entries())
    row[AMOUNT_KEYS[index]] = paise === null ? MISSING_FORMS[form] : AMOUNT_FORMS[form](paise);
  return row;
}

/** How each type of file is read, and what it must hold for a text, a date, a bigint and any other value. */
const FILE_TYPES = {
  xlsx: {
    read: async (bytes) => Object.values(await readWorkbook(bytes))[0],
    text: (text) => text,
    date: (day) => new Date(day),
    bigint: (digits) => (digits.length > 15 ? digits : Number(digits)),
    value: (value) => value,
  },
  csv: {
    read: (bytes) => parseCsv(Buffer.from(bytes), { bom: true }),
    text: (text) => (FORMULA_TEXTS.includes(text) ? `'${text}` : text),
    date: (day) => day,
    bigint: (digits) => digits,
    value: (value) => String(value ?? ''),
  },
};

/** The value of a cell, or the stored result of its formula. */
function resultOf(cell) {
  return cell?.formula ? (cell.result ?? null) : cell;
}

function assertAmount(cells, key, paise, { type, add }) {
  const expected = (write) => FILE_TYPES[type].value(paise === null ? null : write(paise));
  assert.equal(resultOf(cells[key]), expected(toRupees));
  for (const kind of add) assert.equal(resultOf(cells[`${key} (${kind})`]), expected(ADDED[kind]));
  if (add.includes('words') && paise !== null)
    assert.equal(parseWords(resultOf(cells[`${key} (words)`])), toRupees(paise));
}

function assertEntry(cells, entry, options) {
  const inFile = FILE_TYPES[options.type];
  assert.deepEqual(
    [cells.Party, cells.Date, cells.Qty, cells.Id],
    [inFile.text(entry.party), inFile.date(entry.day), inFile.value(entry.quantity), inFile.bigint(entry.id)],
  );
  for (const [index, key] of AMOUNT_KEYS.entries())
    assertAmount(cells, key, entry.amounts[index].paise, options);
}

function assertTotal(cells, entries, options) {
  const firstRow = options.title ? 3 : 2;
  const lastRow = firstRow + entries.length - 1;
  assert.equal(cells.Party, 'Total');
  for (const [index, key] of AMOUNT_KEYS.entries()) {
    assertAmount(cells, key, sumOf(entries.map(({ amounts }) => amounts[index].paise ?? 0)), options);
    const letter = 'ABCDEF'[COLUMNS.indexOf(key)];
    if (options.type === 'xlsx')
      assert.equal(cells[key].formula, `=SUM(${letter}${firstRow}:${letter}${lastRow})`);
  }
}

export const writtenSheets = {
  shareOfRuns: 0.1,
  isAlwaysValid: true,
  input(random) {
    const type = pick(random, Object.keys(FILE_TYPES));
    const options = {
      type,
      amounts: AMOUNT_KEYS,
      add: someOf(random, Object.keys(ADDED), 0.6),
      total: chance(random, 0.7),
      live: type === 'xlsx' && chance(random, 0.3),
      title: pick(random, [undefined, undefined, 'Dues', '=1+1']),
    };
    return JSON.stringify({ options, entries: listOf(between(random, 1, 15), () => makeEntry(random)) });
  },
  async run(json) {
    const { options, entries } = JSON.parse(json);
    const bytes = await writeSheet(entries.map(toRow), options);
    if (options.type === 'xlsx') assert.deepEqual(excelFaults(bytes), []);

    const inFile = FILE_TYPES[options.type];
    const grid = await inFile.read(bytes);
    if (options.title) assert.equal(grid.shift()[0], inFile.text(options.title));
    const header = grid.shift();
    assert.deepEqual(header.slice(0, COLUMNS.length), COLUMNS);

    const rows = grid.map((cells) => Object.fromEntries(header.map((name, index) => [name, cells[index]])));
    if (options.total) assertTotal(rows.pop(), entries, options);
    assert.equal(rows.length, entries.length);
    for (const [index, entry] of entries.entries()) assertEntry(rows[index], entry, options);
  },
};
