import CRC32 from 'crc-32';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readWorksheetRows } from '../../../integrations/sheets/read/xlsx/read-worksheet.js';
import { readUsualRow } from '../../../integrations/sheets/read/xlsx/usual-row.js';
import { outcomeOf } from '../../support/errors.js';

const lookups = {
  strings: ['Tea', ''],
  styles: { numberFormat: (style) => ({ kind: 'plain', code: String(style) }), look: () => undefined },
  countsFrom1904: false,
};

const mostly = (usual, others) =>
  fc.oneof(
    { arbitrary: fc.constantFrom(...usual), weight: 40 },
    { arbitrary: fc.constantFrom(...others), weight: 1 },
  );
const cell = mostly(
  [
    '><v>-1.5E+3</v></c>',
    ' s="2" t="n"><v>12.5</v></c>',
    ' t="s"><v>0</v></c>',
    ' s="1"/>',
    ' t="s"><v>1</v></c>',
    '><v></v></c>',
  ],
  [
    '><f t="array" ref="A1:B999">A1</f><v>5</v></c>',
    ' t="s"><v>9</v></c>',
    '/><v>5</v></c>',
    '>',
    '><!-- </row> --></c>',
  ],
);
const row = fc.tuple(
  mostly(['', ' spans="1:3" x14ac:dyDescent="0.25"'], [' ht="1" ht="2"', ' r="1"', '/']),
  fc.array(cell, { maxLength: 4 }),
);

function rowsOf(xml) {
  const packed = Buffer.from(xml);
  const part = { name: 'sheet', packed, compression: 0, crc: CRC32.buf(packed) >>> 0, size: packed.length };
  return [...readWorksheetRows(part, [], lookups, {})]
    .flat()
    .map((one) => ({ ...one, xml: one.xml.replace('</row >', '</row>') }));
}

test('the fast path takes a row as Excel writes it', () => {
  const xml =
    '<row r="2" spans="1:2" x14ac:dyDescent="0.25"><c r="A2" t="s"><v>0</v></c><c r="B2" s="1"/></row>';
  expect(readUsualRow(xml, 0, 1, lookups).cells.map(({ text }) => text)).toEqual(['Tea']);
});

test('the fast path gives the rows that the XML parser gives', () => {
  fc.assert(
    fc.property(fc.array(row, { maxLength: 8 }), fc.integer({ min: 7800, max: 8200 }), (rows, padding) => {
      // The padding moves the end of the first piece through the rows.
      const sheet = (end) =>
        `<worksheet>${' '.repeat(padding)}<sheetData>${rows
          .map(([attributes, cells], index) => {
            const content = cells.map((rest, column) => `<c r="${'ABCD'[column]}${index + 1}"${rest}`);
            return `<row r="${index + 1}"${attributes}>${content.join('')}${end}`;
          })
          .join('')}</sheetData></worksheet>`;
      // A space in the closing tag keeps a row off the fast path.
      expect(outcomeOf(() => rowsOf(sheet('</row>')))).toEqual(outcomeOf(() => rowsOf(sheet('</row >'))));
    }),
    { numRuns: 1000 },
  );
});
