// The layouts of generated statements and registers: as they are found, given back, saved and damaged.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspectSheet, readSheet } from 'inr-format/workbook';
import { makeForm, makeMonth, toFile } from './accounts.js';
import { between, chance, listOf, pick } from './choices.js';

const COMMAND = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

function makeTwoMonths(random) {
  const form = makeForm(random);
  return JSON.stringify({ form, month: makeMonth(random, form), nextMonth: makeMonth(random, form) });
}

async function assertAmounts(form, month, layout) {
  const records = await readSheet(toFile(form, month), { layout });
  assert.deepEqual(
    records.map(({ row, amounts }) => ({ row, amounts })),
    month.records,
  );
}

function assertTable(table, form, month) {
  assert.equal(table.header, month.header);
  assert.deepEqual(
    table.columns.map(({ name, role }) => ({ name, role })),
    form.columns.map(({ name, role }) => ({ name, role })),
  );
  const totals = (table.rows ?? []).filter(({ role }) => role === 'total');
  assert.deepEqual(
    totals.flatMap(({ from, to }) => listOf(to - from + 1, (index) => from + index)),
    month.totalRows,
  );
}

function assertChecks(checks, month) {
  const { kind, columns } = month.check;
  const check = checks.find((found) => found.kind === kind && found.columns[0] === columns[0]);
  assert.deepEqual(check?.columns.toSorted(), columns.toSorted());
  assert.deepEqual(check.breaks, month.breaks);

  // A slip may break another check too, but only on its own row.
  const brokenRows = checks.flatMap(({ breaks }) => breaks.map(({ row }) => row));
  assert.deepEqual(new Set(brokenRows), new Set(month.breaks.map(({ row }) => row)));
}

function withoutRowNumbers(layout) {
  const sheets = layout.sheets.map((sheet) => ({
    ...sheet,
    tables: sheet.tables.map(({ columns }) => ({ columns })),
  }));
  return { ...layout, sheets };
}

const foundLayouts = {
  shareOfRuns: 0.1,
  isAlwaysValid: true,
  input: makeTwoMonths,
  async run(json) {
    const { form, month, nextMonth } = JSON.parse(json);
    const { layout, checks, unreadable } = await inspectSheet(toFile(form, month));
    assertTable(layout.sheets[0].tables[0], form, month);
    assertChecks(checks, month);
    assert.equal(unreadable.count, 0);
    await assertAmounts(form, month, undefined);
    await assertAmounts(form, month, layout);
    await assertAmounts(form, nextMonth, withoutRowNumbers(layout));
  },
};

/** Only the command saves a layout, so each run starts a process. */
const savedLayouts = {
  shareOfRuns: 0.005,
  isAlwaysValid: true,
  input: makeTwoMonths,
  async run(json, random, folder) {
    const { form, month, nextMonth } = JSON.parse(json);
    const sheetPath = join(folder, 'month');
    const layoutPath = join(folder, 'layout.json');
    writeFileSync(sheetPath, toFile(form, month));
    execFileSync(process.execPath, [COMMAND, 'inspect', sheetPath, '-o', layoutPath], { stdio: 'pipe' });

    const layout = JSON.parse(readFileSync(layoutPath, 'utf8'));
    await assertAmounts(form, month, layout);
    await assertAmounts(form, nextMonth, layout);
  },
};

const LAYOUT_KEYS = [
  'version',
  'sheets',
  'name',
  'ledger',
  'tables',
  'header',
  'letter',
  'unit',
  'to',
  'Role',
];
const WRONG_NUMBERS = [0, -1, 1, 2, 1.5, 40, 1_048_577, 1e21];
const WRONG_TEXTS = [
  '',
  '3',
  'A',
  'a',
  'XFE',
  'Date',
  'amount',
  'side',
  'total',
  'entry',
  'lakh',
  'constructor',
];
const WRONG_VALUES = [...WRONG_NUMBERS, ...WRONG_TEXTS, null, true, [], [null], [[]], {}, [{}]];

/** A layout with every field that there is. */
function fullLayout(form, month) {
  const columns = form.columns.map(({ name, role }, index) => ({
    name,
    letter: 'ABCDEFGH'[index],
    role,
    ...(role === 'amount' && { unit: 'rupee' }),
  }));
  const rows = [
    { from: month.header + 1, to: month.header + 2, role: 'entry', unit: 'rupee' },
    { from: month.rows.length, role: 'other' },
  ];
  const tables = [{ header: month.header, columns, rows }];
  return { version: 1, sheets: [{ ledger: 'credit', decimalSeparator: '.', tables }] };
}

/** A value, and each object and list within it. */
function containersIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return [value, ...Object.values(value).flatMap(containersIn)];
}

/** Repeats an item of a list, or drops, adds or replaces a field. */
function damage(random, layout) {
  const container = pick(random, containersIn(layout));
  const key = pick(random, Object.keys(container)) ?? 0;
  const wrongValue = structuredClone(pick(random, WRONG_VALUES));
  if (chance(random, 0.5)) container[key] = wrongValue;
  else if (Array.isArray(container)) container.push(structuredClone(container[key]));
  else if (chance(random, 0.7)) delete container[key];
  else container[pick(random, LAYOUT_KEYS)] = wrongValue;
}

const damagedLayouts = {
  shareOfRuns: 0.5,
  input(random) {
    const form = makeForm(random);
    const month = makeMonth(random, form);
    const layout = fullLayout(form, month);
    for (let count = between(random, 1, 3); count > 0; count--) damage(random, layout);
    return JSON.stringify({ form, month, layout });
  },
  async run(json, random) {
    const { form, month, layout } = JSON.parse(json);
    const read = pick(random, [readSheet, inspectSheet]);
    await read(toFile(form, month), { layout });
  },
};

export const LAYOUT_TARGETS = {
  layouts: foundLayouts,
  'saved-layouts': savedLayouts,
  'damaged-layouts': damagedLayouts,
};
