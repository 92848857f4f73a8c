// Bills that are designed in Excel, where every value, formula and stored result of the filled workbook is known.
import assert from 'node:assert/strict';
import { renderDocument } from 'inr-format/documents';
import { excelTemplate } from '../support/excel.js';
import { excelFaults } from '../support/excel-faults.js';
import { between, listOf, pick } from './choices.js';
import { percentOf, randomPaise, sumOf, toDecimal, toEnglish, toIndian, toRupees } from './paise.js';
import { readWorkbook } from './read-workbook.js';

const ITEMS = ['Desk', 'Chair', '=1+1', '007', 'Nuts & <bolts>', '{{inr Rate}}', 'मेज़'];
const HEADER = ['Item', 'Qty', 'Rate', 'Amount', 'Tax', 'Running'];
/** Stands for the range of a block that has no lines, which may be any empty row. */
const NO_LINES = 'no lines';

function makeLine(random) {
  return {
    item: pick(random, ITEMS),
    quantity: between(random, 1, 500),
    rate: randomPaise(random, 1, 8) * pick(random, [1, 1, 1, -1]),
    notation: pick(random, ['number', 'decimal', 'indian']),
  };
}

function makeBlock(random) {
  return {
    tagsHaveOwnRows: pick(random, [true, false]),
    blankRowsAbove: between(random, 0, 3),
    opening: randomPaise(random, 1, 8),
    lines: listOf(pick(random, [0, 1, 2, 3, 7, 12]), () => makeLine(random)),
  };
}

function toData({ blocks }) {
  const notations = { number: toRupees, decimal: toDecimal, indian: toIndian };
  const data = {};
  for (const [index, { lines }] of blocks.entries()) {
    data[`lines${index}`] = lines.map(({ item, quantity, rate, notation }) => ({
      Item: item,
      Qty: quantity,
      Rate: notations[notation](rate),
    }));
  }
  return data;
}

/** The formulas of the line on a row. B1 has the tax rate. */
function lineFormulas(row) {
  return [`=B${row}*C${row}`, `=ROUND(D${row}*$B$1/100,2)`, `=F${row - 1}+D${row}`];
}

/** The formulas of a block's total row. `rangeOf` gives the lines' cells in a column. */
function totalFormulas(rangeOf) {
  return [`=SUM(${rangeOf('D')})`, `=SUM(${rangeOf('E')})`, `=SUMIF(${rangeOf('A')},"Desk",${rangeOf('D')})`];
}

function grandTotalFormula(totalRows) {
  return `=${totalRows.map((row) => `D${row}+E${row}`).join('+')}`;
}

function rowsAboveLines({ blankRowsAbove, opening }) {
  return [
    ...listOf(blankRowsAbove, () => []),
    HEADER,
    ['Opening', null, null, null, null, toRupees(opening)],
  ];
}

function templateSheets({ taxRate, blocks }) {
  const rows = [['Tax rate', taxRate]];
  const summary = [];
  const totalRows = [];
  for (const [index, block] of blocks.entries()) {
    rows.push(...rowsAboveLines(block));
    const open = `{{#each lines${index}}}`;
    const lineRow = rows.length + (block.tagsHaveOwnRows ? 2 : 1);
    const [amount, tax] = lineFormulas(lineRow);
    const running = `=F${rows.length}+D${lineRow}`;
    if (block.tagsHaveOwnRows)
      rows.push([open], ['{{Item}}', '{{Qty}}', '{{inr Rate}}', amount, tax, running], ['{{/each}}']);
    else rows.push([`${open}{{Item}}`, '{{Qty}}', '{{inr Rate}}{{/each}}', amount, tax, running]);

    rows.push(['Total', null, null, ...totalFormulas((column) => column + lineRow)]);
    totalRows.push(rows.length);
    summary.push([`=SUM(Bill!D${lineRow})`, `=Bill!$E$${rows.length}`]);
  }
  rows.push(['Payable', grandTotalFormula(totalRows)]);
  rows.push([`{{inrWords cell="B${rows.length}"}}`]);
  return { Bill: rows, Summary: summary };
}

/** The cells of a block's lines in one column, such as `D5:D7`. */
function rangeOfLines(column, firstRow, count) {
  if (count === 0) return NO_LINES;
  return count === 1 ? column + firstRow : `${column}${firstRow}:${column}${firstRow + count - 1}`;
}

function withResults(formulas, amounts) {
  return formulas.map((formula, index) => ({ formula, result: toRupees(amounts[index]) }));
}

/** What the filled sheets must hold. A formula's cell is `{ formula, result }`. */
function filledSheets({ taxRate, blocks }) {
  const rows = [['Tax rate', taxRate]];
  const summary = [];
  const totalRows = [];
  let payable = 0;
  for (const block of blocks) {
    rows.push(...rowsAboveLines(block));
    const firstRow = rows.length + 1;
    const lines = block.lines.map((line) => {
      const amount = line.quantity * line.rate;
      return { ...line, amount, tax: percentOf(amount, taxRate) };
    });
    let running = block.opening;
    for (const { item, quantity, rate, amount, tax } of lines) {
      running += amount;
      const formulas = withResults(lineFormulas(rows.length + 1), [amount, tax, running]);
      rows.push([item, quantity, toRupees(rate), ...formulas]);
    }

    const rangeOf = (column) => rangeOfLines(column, firstRow, lines.length);
    const total = sumOf(lines.map(({ amount }) => amount));
    const totalTax = sumOf(lines.map(({ tax }) => tax));
    const desks = sumOf(lines.filter(({ item }) => item === 'Desk').map(({ amount }) => amount));
    rows.push(['Total', null, null, ...withResults(totalFormulas(rangeOf), [total, totalTax, desks])]);
    totalRows.push(rows.length);
    summary.push(withResults([`=SUM(Bill!${rangeOf('D')})`, `=Bill!$E$${rows.length}`], [total, totalTax]));
    payable += total + totalTax;
  }
  rows.push(['Payable', ...withResults([grandTotalFormula(totalRows)], [payable])]);
  return { rows, summary, payable };
}

function assertCell(found, expected, place) {
  const message = `${place} holds ${JSON.stringify(found)}, and not ${JSON.stringify(expected)}`;
  if (!expected?.formula) {
    assert.equal(found, expected, message);
    return;
  }
  if (!expected.formula.includes(NO_LINES)) assert.equal(found?.formula, expected.formula, message);
  // A spreadsheet's arithmetic is binary, and so leaves an error far below a paisa.
  assert.ok(Math.abs(found?.result - expected.result) < 0.0001, message);
}

function assertRows(foundRows, expectedRows) {
  assert.equal(foundRows.length, expectedRows.length);
  for (const [row, expected] of expectedRows.entries()) {
    for (const [column, letter] of [...'ABCDEFG'].entries())
      assertCell(foundRows[row][column] ?? null, expected[column] ?? null, letter + (row + 1));
  }
}

export const excelBills = {
  shareOfRuns: 0.05,
  isAlwaysValid: true,
  input(random) {
    const blocks = listOf(between(random, 1, 3), () => makeBlock(random));
    return JSON.stringify({ taxRate: pick(random, [5, 12, 18]), blocks });
  },
  async run(json) {
    const bill = JSON.parse(json);
    const template = await excelTemplate(templateSheets(bill));
    const filled = await renderDocument(template, toData(bill), { strict: true });
    const { rows, summary, payable } = filledSheets(bill);

    const sheets = await readWorkbook(filled);
    const [words] = sheets.Bill.pop();
    assertRows(sheets.Bill, rows);
    assertRows(sheets.Summary, summary);
    assert.ok(words.formula.includes(`B${rows.length}`), 'The words follow the amount payable');
    assert.equal(words.result, toEnglish(payable));
    assert.deepEqual(excelFaults(filled), []);
  },
};
