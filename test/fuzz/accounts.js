// Bank statements and sales registers whose truth is known. A form is what stays the same from month to month.
import { utils, write } from '@e965/xlsx';
import Papa from 'papaparse';
import { between, chance, listOf, pick, someOf } from './choices.js';
import {
  percentOf,
  randomPaise,
  sumOf,
  toDecimal,
  toIndian,
  toRupees,
  toUngrouped,
  toWestern,
} from './paise.js';

const TITLES = [['Example Traders'], ['Account No', '50100123456789'], ['From 01/04/2026 to 30/04/2026'], []];
const FOOTERS = [['Generated on 01/05/2026'], ['Page 1 of 1']];
const PARTIES = [
  'Sample Mills',
  'Rent, April',
  'NEFT 500123',
  'UPI/4021/Demo Stores',
  'Total Gas Agency',
  'वेतन',
];
const NOTATIONS = { ungrouped: toUngrouped, indian: toIndian, western: toWestern, number: toRupees };

/** The last names of each list say nothing of money, so that only the arithmetic can tell. */
const STATEMENT_NAMES = [
  { debit: 'Debit', credit: 'Credit', balance: 'Balance' },
  { debit: 'Withdrawal Amt.', credit: 'Deposit Amt.', balance: 'Closing Balance' },
  { debit: 'नामे', credit: 'जमा', balance: 'शेष' },
  { debit: 'Gone', credit: 'Came', balance: 'Left' },
];
const REGISTER_NAMES = [
  { rate: 'Rate', taxable: 'Taxable Value', tax: 'IGST', gross: 'Invoice Value' },
  { rate: 'Price', taxable: 'Amount', tax: 'GST', gross: 'Total' },
  { rate: 'Bhav', taxable: 'Maal', tax: 'Kar', gross: 'Kul' },
];

/** A statement starts with debits and credits in turn, so that each side has a right figure even after a slip. */
const ALTERNATING_ENTRIES = 5;

const textColumn = (key, name) => ({ key, name, role: 'other' });
const amountColumns = (names, keys) => keys.map((key) => ({ key, name: names[key], role: 'amount' }));

function statementColumns(random) {
  const sides = chance(random, 0.7) ? ['debit', 'credit'] : ['credit', 'debit'];
  return [
    textColumn('date', 'Date'),
    textColumn('party', 'Narration'),
    ...someOf(random, [textColumn('code', 'Chq./Ref.No.')], 0.5),
    ...amountColumns(pick(random, STATEMENT_NAMES), [...sides, 'balance']),
  ];
}

function registerColumns(random) {
  return [
    textColumn('date', 'Date'),
    textColumn('party', 'Customer'),
    ...someOf(random, [textColumn('code', 'Invoice No')], 0.5),
    textColumn('quantity', 'Qty'),
    ...amountColumns(pick(random, REGISTER_NAMES), ['rate', 'taxable', 'tax', 'gross']),
  ];
}

function statementFigures(random, count) {
  let balance = randomPaise(random, 6, 9);
  return listOf(count, (index) => {
    const paise = randomPaise(random, 4, 8);
    const isCredit = index < ALTERNATING_ENTRIES ? index % 2 === 1 : chance(random, 0.4);
    balance += isCredit ? paise : -paise;
    return isCredit ? { credit: paise, balance } : { debit: paise, balance };
  });
}

function registerFigures(random, count) {
  return listOf(count, () => {
    const quantity = between(random, 2, 60);
    const rate = randomPaise(random, 4, 7);
    const taxable = quantity * rate;
    const tax = percentOf(taxable, pick(random, [5, 12, 18]));
    return { quantity, rate, taxable, tax, gross: taxable + tax };
  });
}

/** Makes a debit or a credit too large, so that the balance beside it no longer follows. */
function mistypeMovement(entry, excess) {
  const side = 'credit' in entry ? 'credit' : 'debit';
  entry[side] += excess;
  return { expected: entry.balance + (side === 'credit' ? excess : -excess), found: entry.balance };
}

function mistypeGross(entry, excess) {
  entry.gross += excess;
  return { expected: entry.taxable + entry.tax, found: entry.gross };
}

/** `check` is the arithmetic that must be found, with its result first. `summed` are the columns with a total. */
const KINDS = {
  statement: {
    makeColumns: statementColumns,
    makeFigures: statementFigures,
    mistype: mistypeMovement,
    check: { kind: 'balance', keys: ['balance', 'debit', 'credit'] },
    summed: ['debit', 'credit'],
  },
  register: {
    makeColumns: registerColumns,
    makeFigures: registerFigures,
    mistype: mistypeGross,
    check: { kind: 'sum', keys: ['gross', 'taxable', 'tax'] },
    summed: ['taxable', 'tax', 'gross'],
  },
};

export function makeForm(random) {
  const kind = pick(random, Object.keys(KINDS));
  const isWorkbook = chance(random, 0.25);
  return {
    kind,
    columns: KINDS[kind].makeColumns(random),
    isWorkbook,
    notation: pick(random, isWorkbook ? ['number', 'indian'] : ['ungrouped', 'indian', 'western']),
    missingAmount: pick(random, ['', '', '-']),
    delimiter: pick(random, [',', ';', '\t']),
    isNewestFirst: chance(random, 0.3),
    hasTotal: chance(random, 0.5),
  };
}

/** One month's file: its `rows` of cells, and what a reading of them must find. */
export function makeMonth(random, form) {
  const { makeFigures, mistype, check } = KINDS[form.kind];
  const entries = makeFigures(random, between(random, 8, 25)).map((figures, index) => ({
    date: `${String(index + 1).padStart(2, '0')}/04/2026`,
    party: pick(random, PARTIES),
    code: String(between(random, 100_000, 999_999)),
    ...figures,
  }));
  // No balance stands before the first entry, so a slip in it could not be seen.
  const mistyped = chance(random, 0.5) ? pick(random, entries.slice(1)) : undefined;
  const slip = mistyped && mistype(mistyped, randomPaise(random, 4, 6));
  if (form.isNewestFirst) entries.reverse();

  const rows = [...someOf(random, TITLES, 0.4), form.columns.map(({ name }) => name)];
  const header = rows.length;
  const rowOf = (entry) => header + 1 + entries.indexOf(entry);
  rows.push(...entries.map((entry) => toCells(form, entry, form.missingAmount)));
  if (form.hasTotal) rows.push(toCells(form, totalOf(form, entries), ''));
  const totalRows = form.hasTotal ? [rows.length] : [];
  rows.push([], ...someOf(random, FOOTERS, 0.4));

  const nameOf = (wanted) => form.columns.find(({ key }) => key === wanted).name;
  return {
    rows,
    header,
    totalRows,
    records: entries.map((entry) => ({ row: rowOf(entry), amounts: amountsOf(form, entry) })),
    check: { kind: check.kind, columns: check.keys.map(nameOf) },
    breaks: slip
      ? [{ row: rowOf(mistyped), expected: toDecimal(slip.expected), found: toDecimal(slip.found) }]
      : [],
  };
}

function totalOf(form, entries) {
  const total = { party: 'Total' };
  for (const key of KINDS[form.kind].summed) total[key] = sumOf(entries.map((entry) => entry[key] ?? 0));
  return total;
}

function toCells(form, entry, missingAmount) {
  return form.columns.map(({ key, role }) => {
    if (role === 'other') return entry[key] ?? '';
    return key in entry ? NOTATIONS[form.notation](entry[key]) : missingAmount;
  });
}

function amountsOf(form, entry) {
  const amounts = {};
  for (const { key, name, role } of form.columns) {
    if (role === 'amount') amounts[name] = key in entry ? toDecimal(entry[key]) : null;
  }
  return amounts;
}

/** The bytes of a month's file. */
export function toFile(form, { rows }) {
  if (!form.isWorkbook) return Buffer.from(Papa.unparse(rows, { delimiter: form.delimiter }));
  return write(utils.book_new(utils.aoa_to_sheet(rows), 'Data'), { type: 'buffer', bookType: 'xlsx' });
}
