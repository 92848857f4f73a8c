// Does one edit of one file, and prints the seconds and the peak memory. Arguments: tool, input, output.
import { readFileSync, writeFileSync } from 'node:fs';

const [tool, input, output] = process.argv.slice(2);

const peerWords = async () => (await import('n2words/en-IN')).toCurrency;

async function withPapaParse() {
  const { default: Papa } = await import('papaparse');
  const toWords = await peerWords();
  const [header, ...rows] = Papa.parse(readFileSync(input, 'utf8'), { skipEmptyLines: true }).data;
  for (const row of rows) row.push(toWords(row.at(-1).replaceAll(',', '')));
  writeFileSync(output, Papa.unparse([[...header, 'Amount (words)'], ...rows]));
}

async function withExcelJS() {
  const { default: ExcelJS } = await import('exceljs');
  const toWords = await peerWords();
  const { conditionalFormats, numberFormat } = await import('inr-format/spreadsheet');
  const workbook = await new ExcelJS.Workbook().xlsx.readFile(input);
  const [sheet] = workbook.worksheets;
  const codes = new Map();
  sheet.eachRow((row, number) => {
    const cell = row.getCell(6);
    row.getCell(7).value = number === 1 ? 'Amount (words)' : toWords(cell.value);
    if (number === 1) return;
    const size = cell.value.toFixed(2).length;
    if (!codes.has(size)) codes.set(size, numberFormat(cell.value));
    cell.numFmt = codes.get(size);
  });
  sheet.addConditionalFormatting(conditionalFormats(`F2:F${sheet.rowCount}`));
  await workbook.xlsx.writeFile(output);
}

const start = performance.now();
if (tool === 'exceljs') await withExcelJS();
else if (tool === 'papaparse') await withPapaParse();
else await (await import('inr-format/workbook')).formatSheet(input, output, { add: ['words'] });
console.log(
  JSON.stringify({
    seconds: (performance.now() - start) / 1000,
    megabytes: process.resourceUsage().maxRSS / 1024,
  }),
);
