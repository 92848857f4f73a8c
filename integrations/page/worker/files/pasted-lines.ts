// Splits a pasted line such as "Rent 2000" into its label and its amount.
import { quote } from '../../../../src/errors.js';
import { isFigure, labelsIn } from '../../../sheets/layout/headers/row-shapes.js';
import { classify } from '../../../sheets/read/cells/classify.js';
import { makeCell, type Sheet } from '../../../sheets/read/cells/sheet.js';
import type { Finding } from '../../jobs/sheet-jobs.js';

/** Matches the space in "Rent 2000" and "Rent ₹2000": any spaces before a figure or a rupee mark. */
const SPACE_BEFORE_FIGURE = /\s+(?=[-(]?(?:\d|₹|rs\b|rs\d|inr))/giu;
/** Matches "Salary 15 000" and "Room 101 750", whose last number may or may not be a group of digits. */
const ENDS_IN_DIGIT_GROUP = /\d,?\s\d{3}(\.\d+)?$/;
/** Matches "Rent 15,000 for Jan" and "Rent one lakh", but not "Flat 12" or "05/12/2026 Rent". */
const LABEL_WITH_AMOUNT = /\p{L}.*(\d[\d,.]{2}|\b(thousand|lakhs?|lacs?|crores?)\b)/iu;

/** Either part may be empty. */
interface SplitLine {
  label: string;
  amount: string;
}

/**
 * Puts a tab between the label and the amount of each line. Lines that were typed in a message have only a space there.
 * Text that has tabs already, or in which no line has both a label and an amount, is returned as it is.
 */
export function withAmountsApart(text: string): string {
  if (text.includes('\t')) return text;
  const lines = text.split(/\r\n?|\n/).map((line) => splitLine(line.trim()));
  if (!lines.some(({ label, amount }) => label !== '' && isAmount(amount))) return text;
  return lines.map(({ label, amount }) => `${label}\t${amount}`).join('\n');
}

/**
 * Takes as the amount the longest ending of the line that reads as one: "1 lakh 50 thousand" in "Rent 1 lakh 50
 * thousand". If another figure may be meant, the line gets no amount, and `findUnclearLines` points it out.
 */
function splitLine(line: string): SplitLine {
  if (isAmount(line)) return { label: '', amount: line };
  if (ENDS_IN_DIGIT_GROUP.test(line)) return { label: line, amount: '' };

  for (const { index } of line.matchAll(SPACE_BEFORE_FIGURE)) {
    const label = line.slice(0, index);
    const amount = line.slice(index).trim();
    const hasLetter = /\p{L}/u.test(label);
    if (hasLetter && isAmount(amount) && !LABEL_WITH_AMOUNT.test(label)) return { label, amount };
  }
  return { label: line, amount: '' };
}

function isAmount(text: string): boolean {
  return classify(makeCell(0, text)).kind === 'amount';
}

/** The lines that have a figure among their words, and no amount beside them. */
export async function findUnclearLines(sheet: Sheet): Promise<Finding[]> {
  const findings: Finding[] = [];
  for await (const rows of sheet.rows()) {
    for (const row of rows) {
      const [cell, another] = labelsIn(row);
      if (!cell || another || isFigure(cell) || !/\d/.test(cell.text)) continue;
      const text = `Row ${row.number}, ${quote(cell.text)}, has no clear amount. Write its words without other figures, and the amount last.`;
      findings.push({ text, row: row.number });
    }
  }
  return findings;
}
