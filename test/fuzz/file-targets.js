// Damaged sheets. Each must be converted or refused, and leave no file behind.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { formatSheet, readSheet } from 'inr-format/workbook';
import { SaxesParser } from 'saxes';
import { chance, pick } from './choices.js';
import { editXml } from './edit-xml.js';
import { mutate } from './mutate.js';

const FIXTURES = new URL('../fixtures/', import.meta.url);
const fixtures = (extension) =>
  readdirSync(FIXTURES)
    .filter((name) => name.endsWith(extension))
    .map((name) => readFileSync(new URL(name, FIXTURES)));

const TEXTS = fixtures('.csv').map(String);
const CSV_PIECES = [
  ...',;|\t"=.(₹',
  '\r\n',
  'sep=;\n',
  ' Dr',
  ' Cr',
  ' lakh',
  'Amount',
  '(in crores)',
  'Total',
  '1,234',
];
const PAGES = [String(readFileSync(new URL('web-statement.xls', FIXTURES)))];
const HTML_PIECES = [
  '<table>',
  '</table>',
  '<tr>',
  '<td colspan=3>',
  '<td rowspan="9">',
  '</td>',
  '<br>',
  '&#8377;',
  '5',
];
const WORKBOOKS = fixtures('.xlsx');
/** Matches the parts that we read, such as `xl/styles.xml`. */
const READ_PARTS = /worksheets\/sheet1\.xml$|styles|sharedStrings|workbook\.xml/;

/** A part that is copied may be as damaged as it came. What we write must be XML. */
function isCopied(name, part, input) {
  try {
    return Buffer.compare(unzipSync(input)[name], part) === 0;
  } catch {
    // Either the input has no such part, or fflate cannot unpack it to compare.
    return !/worksheets|styles/.test(name);
  }
}

async function convert(bytes, random, folder) {
  const input = join(folder, 'in');
  const output = join(folder, pick(random, ['out.csv', 'out.xlsx']));
  writeFileSync(input, bytes);
  try {
    if (chance(random, 0.2)) return await readSheet(input);
    await formatSheet(input, output, {
      add: pick(random, [[], ['words', 'lakh']]),
      skipUnreadable: chance(random, 0.7),
      live: output.endsWith('.xlsx') && chance(random, 0.3),
      ledger: pick(random, [undefined, 'credit']),
    });
    if (output.endsWith('.csv')) return;
    for (const [name, part] of Object.entries(unzipSync(readFileSync(output)))) {
      if (isCopied(name, part, bytes)) continue;
      new SaxesParser().write(strFromU8(part)).close();
    }
  } finally {
    rmSync(output, { force: true });
    assert.deepEqual(readdirSync(folder), ['in']);
  }
}

const csv = {
  input: (random) =>
    Buffer.from(mutate(random, TEXTS, CSV_PIECES), pick(random, ['utf8', 'utf8', 'utf16le', 'latin1'])),
  run: convert,
};

function damageBytes(random, workbook) {
  const damaged = Buffer.from(workbook);
  for (let count = 0; count < 3; count++) {
    // The fourth root favours the end of the file, where its directory is.
    const place = Math.floor(random() ** 0.25 * workbook.length);
    damaged[place] = random() * 256;
  }
  return damaged;
}

function damageParts(random, workbook) {
  const parts = unzipSync(workbook);
  const names = Object.keys(parts).filter((name) => READ_PARTS.test(name));
  do {
    const name = pick(random, names);
    parts[name] = strToU8(editXml(random, strFromU8(parts[name])));
  } while (chance(random, 0.5));
  return Buffer.from(zipSync(parts, { level: 1, mtime: '2026-01-01' }));
}

const xlsx = {
  input(random) {
    const workbook = pick(random, WORKBOOKS);
    return chance(random, 0.2) ? damageBytes(random, workbook) : damageParts(random, workbook);
  },
  run: convert,
};

const html = { input: (random) => Buffer.from(mutate(random, PAGES, HTML_PIECES)), run: convert };

export const FILE_TARGETS = { csv, html, xlsx };
