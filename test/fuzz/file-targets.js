import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { formatSheet, readSheet } from 'inr-format/workbook';
import { SaxesParser } from 'saxes';
import { editXml } from './edit-xml.js';
import { mutate, pick } from './mutate.js';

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
  const [input, output] = ['in', pick(random, ['out.csv', 'out.xlsx'])].map((name) => join(folder, name));
  writeFileSync(input, bytes);
  try {
    if (random() < 0.2) return await readSheet(input);
    await formatSheet(input, output, {
      add: pick(random, [[], ['words', 'lakh']]),
      skipUnreadable: random() < 0.7,
      live: output.endsWith('.xlsx') && random() < 0.3,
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

const xlsx = {
  input(random) {
    const bytes = pick(random, WORKBOOKS);
    if (random() < 0.2) {
      const damaged = Buffer.from(bytes);
      // The directory is at the end of the file.
      for (let count = 0; count < 3; count++)
        damaged[Math.floor(Math.sqrt(Math.sqrt(random())) * bytes.length)] = random() * 256;
      return damaged;
    }
    const parts = unzipSync(bytes);
    do {
      const name = pick(
        random,
        Object.keys(parts).filter((name) => READ_PARTS.test(name)),
      );
      parts[name] = strToU8(editXml(random, strFromU8(parts[name])));
    } while (random() < 0.5);
    return Buffer.from(zipSync(parts, { level: 1, mtime: '2026-01-01' }));
  },
  run: convert,
};

const html = { input: (random) => Buffer.from(mutate(random, PAGES, HTML_PIECES)), run: convert };

export const FILE_TARGETS = { csv, html, xlsx };
