// Adds a column of words to one file. Arguments: tool, input, output.
// Each tool loads only what it needs, since loading is part of its time.
import { createReadStream, createWriteStream } from 'node:fs';
import { createRequire } from 'node:module';
import { finished } from 'node:stream/promises';

const require = createRequire(import.meta.url);

const AMOUNT_COLUMN = 6;
const WORDS_COLUMN = 7;
const WORDS_HEADER = 'Amount (words)';

/** Streams the file in chunks, and waits whenever the output is full. */
async function withPapaParse(input, output) {
  const Papa = require('papaparse');
  const { toCurrency } = await import('n2words/en-IN');
  const source = createReadStream(input, 'utf8');
  const target = createWriteStream(output).on('drain', () => source.resume());
  let isHeader = true;
  Papa.parse(source, {
    skipEmptyLines: true,
    chunk({ data: rows }) {
      for (const row of rows) {
        row.push(isHeader ? WORDS_HEADER : toCurrency(row[AMOUNT_COLUMN - 1].replaceAll(',', '')));
        isHeader = false;
      }
      if (rows.length > 0 && !target.write(`${Papa.unparse(rows)}\r\n`)) source.pause();
    },
    complete: () => target.end(),
  });
  await finished(target);
}

/** Gives a function from an amount to its style. ExcelJS is much quicker where cells share their style objects. */
function sharedStyles(numberFormat) {
  const byLength = new Map();
  return (amount) => {
    const { length } = Math.abs(amount).toFixed(2);
    if (!byLength.has(length)) byLength.set(length, { numFmt: numberFormat(Math.abs(amount)) });
    return byLength.get(length);
  };
}

/** Loads the workbook, edits it and saves it, which keeps its styles, widths and other sheets. */
async function withExcelJS(input, output) {
  const ExcelJS = require('exceljs');
  const { toCurrency } = await import('n2words/en-IN');
  const { conditionalFormats, numberFormat } = await import('inr-format/spreadsheet');
  const styleOf = sharedStyles(numberFormat);
  const plain = {};
  const workbook = await new ExcelJS.Workbook().xlsx.readFile(input);
  const [sheet] = workbook.worksheets;
  sheet.getCell(1, WORDS_COLUMN).value = WORDS_HEADER;
  for (const row of sheet.getRows(2, sheet.rowCount - 1)) {
    const amount = row.getCell(AMOUNT_COLUMN);
    row.getCell(WORDS_COLUMN).value = toCurrency(amount.value);
    row.eachCell((cell) => {
      if (Object.keys(cell.style).length === 0) cell.style = plain;
    });
    amount.style = styleOf(amount.value);
  }
  sheet.addConditionalFormatting(conditionalFormats(`F2:F${sheet.rowCount}`));
  await workbook.xlsx.writeFile(output);
}

/** Streams the values into a new workbook. That is quicker, and loses all else that the workbook had. */
async function withExcelJSStreams(input, output) {
  const { WorkbookReader, WorkbookWriter } = require('exceljs').stream.xlsx;
  const { toCurrency } = await import('n2words/en-IN');
  const { conditionalFormats, numberFormat } = await import('inr-format/spreadsheet');
  const styleOf = sharedStyles(numberFormat);
  const plain = {};
  const workbook = new WorkbookWriter({ filename: output, useStyles: true });
  for await (const source of new WorkbookReader(input, {})) {
    const sheet = workbook.addWorksheet(source.name);
    let lastRow = 0;
    for await (const { number, values } of source) {
      const amount = values[AMOUNT_COLUMN];
      values[WORDS_COLUMN] = number === 1 ? WORDS_HEADER : toCurrency(amount);
      const row = sheet.addRow(values);
      row.eachCell((cell) => (cell.style = plain));
      if (number > 1) row.getCell(AMOUNT_COLUMN).style = styleOf(amount);
      row.commit();
      lastRow = number;
    }
    sheet.addConditionalFormatting(conditionalFormats(`F2:F${lastRow}`));
  }
  await workbook.commit();
}

const addWords = ({ formatSheet }, input, output) => formatSheet(input, output, { add: ['words'] });

const TOOLS = {
  import: async (input, output) => addWords(await import('inr-format/workbook'), input, output),
  require: (input, output) => addWords(require('inr-format/workbook'), input, output),
  papaparse: withPapaParse,
  exceljs: withExcelJS,
  'exceljs-streams': withExcelJSStreams,
};

const [tool, input, output] = process.argv.slice(2);
await TOOLS[tool](input, output);
