import { utils, write } from '@e965/xlsx';
import { readSheet } from 'inr-format/workbook';
import { expect, test } from 'vitest';

function workbook(value, code, { bookType = 'xlsx', date1904 = false } = {}) {
  const book = utils.book_new(
    utils.aoa_to_sheet([
      ['Name', 'Cell', 'Amount'],
      ['A', { t: 'n', v: value, z: code }, 5],
    ]),
  );
  book.Workbook = { WBProps: { date1904 } };
  return write(book, { bookType, type: 'buffer' });
}

const recordOf = async (bytes) => (await readSheet(bytes, { columns: ['Amount'], header: 1 }))[0];

test.each([
  [37, '"EMP-"0000', 'EMP-0037'],
  [416666.6666666667, '#,##0', '4,16,667'],
  [23.666666666666668, '0.0', '23.7'],
  [0.18, '0%', '18%'],
  [46117, 'dd/mm/yyyy', '05/04/2026'],
  [46082, 'mmmm yyyy', 'March 2026'],
  // This code is written as the built-in short date, which follows the reader's region.
  [46117, 'm/d/yy', '05/04/2026'],
  [46117, 'd-mmm-yy', '5-Apr-26'],
  [1180, '""0.00" Dr"', '1180.00 Dr'],
  [-1234567, '_ * #,##0.00_ ;_ * \\-#,##0.00_ ;_ * "-"??_ ', '-12,34,567.00'],
  [0, '_ * #,##0.00_ ;_ * \\-#,##0.00_ ;_ * "-"??_ ', '-'],
  [1234567, '[$₹-4009] #,##0.00', '₹ 12,34,567.00'],
  [123456, 'Rs. #,##0', 'Rs. 1,23,456'],
  [5, '"₹"##","##","##0.00', '₹5.00'],
  [1e10, '[>=10000000]##\\,##\\,##\\,##0;[>=100000]##\\,##\\,##0;##,##0', '10,00,00,00,000'],
  [250000, '0.00,"K"', '250.00K'],
  [5, ';;;', ''],
  [1 / 3, 'General', '0.333333333'],
  [1234567890.55, 'General', '1234567890.55'],
  [1234567890.5555, 'General', '1234567890.56'],
  [123456789012, 'General', '123456789012'],
])('%d in the format %s shows %s', async (value, code, shown) => {
  for (const bookType of ['xlsx', 'xls'])
    expect((await recordOf(workbook(value, code, { bookType }))).shown.Cell, bookType).toBe(shown);
});

test('the fields keep what a cell holds', async () => {
  expect((await recordOf(workbook(41666.666, '#,##0'))).fields.Cell).toBe('41666.666');
});

test('a workbook that counts its days from 1904 shows the same day', async () => {
  const { shown, fields } = await recordOf(workbook(44655, 'dd/mm/yyyy', { date1904: true }));
  expect([shown.Cell, fields.Cell]).toEqual(['05/04/2026', '2026-04-05']);
});
