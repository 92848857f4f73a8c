// Reads the made-up sheets of `test/corpus`, whose README gives their notation.
import { readdirSync, readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import Papa from 'papaparse';

const FOLDER = new URL('../corpus/', import.meta.url);
const PLAIN_NUMBER = /^-?(0|[1-9]\d{0,14})(\.\d+)?$/;

/** Every sheet, with `rows` that have each their `mark`, `cells` and `amounts`. */
export function readCorpus() {
  return readdirSync(FOLDER)
    .filter((name) => name.endsWith('.txt'))
    .flatMap((name) =>
      readFileSync(new URL(name, FOLDER), 'utf8')
        .trim()
        .split(/\n{2,}/),
    )
    .map(readCase);
}

function readCase(text) {
  const [title, ...lines] = text.split('\n');
  const options = lines[0].startsWith('options ') ? JSON.parse(lines.shift().slice('options '.length)) : {};
  const sheets = lines[0].startsWith('sheet ') ? [] : [{ name: 'Data', rows: [] }];
  for (const line of lines) {
    if (line.startsWith('sheet ')) sheets.push({ name: line.slice('sheet '.length), rows: [] });
    else sheets.at(-1).rows.push(readRow(line));
  }
  const { rows } = sheets.find((sheet) => sheet.rows.some(({ mark }) => mark)) ?? sheets[0];
  const needsWorkbook = sheets.length > 1 || lines.some((line) => /\{|\*\*\w/.test(line));
  return { title: title.slice('# '.length), options, sheets, rows, needsWorkbook };
}

function readRow(line) {
  const [shown, answer = ''] = line.split('=>');
  const [mark, ...cells] = shown.split('|').map((cell) => cell.trim());
  const amounts = [...answer.matchAll(/([A-Z]+) (-?[\d.]+)/g)].map(([, letter, value]) => ({
    letter,
    value,
  }));
  return { mark, cells, amounts };
}

export function asCsv({ rows }) {
  return Buffer.from(Papa.unparse(rows.map(({ cells }) => cells)));
}

export async function asWorkbook({ sheets }) {
  const workbook = new ExcelJS.Workbook();
  for (const { name, rows } of sheets) {
    const sheet = workbook.addWorksheet(name);
    rows.forEach(({ cells }, row) => {
      cells.forEach((text, column) => text && fillCell(sheet.getCell(row + 1, column + 1), text));
    });
  }
  return Buffer.from(await workbook.xlsx.writeBuffer());
}

function fillCell(cell, written) {
  const text = written.replace(/\s*\{.*\}/, '').replace(/^\*\*(.*[^*])\*\*$/, '$1');
  const value = PLAIN_NUMBER.test(text) ? Number(text) : text;
  const extras = [...written.matchAll(/\{(.*?)\}/g)].map(([, extra]) => extra);
  const formula = extras.find((extra) => extra.startsWith('='));
  cell.value = formula ? { formula: formula.slice(1), result: value } : value;
  cell.numFmt = extras.find((extra) => extra !== formula);
  if (/^\*\*[^*]/.test(written)) cell.font = { bold: true };
}
