import { hasRupeeMark } from '../../read/cells/marks.js';
import { cellAt, labelOf, type Row } from '../../read/cells/sheet.js';
import { NOT_MONEY_ROWS, RUPEE_ROWS, TAX_ROWS } from '../headers/header-words.js';
import { isDate, labelsIn } from '../headers/row-shapes.js';
import { type StatedUnit, unitOfTitle } from '../headers/units.js';

/** A line of a financial statement has a number, a label and a note at most. An entry has more, or a date. */
const MAX_LABELS = 3;
const MAX_LABEL_LENGTH = 150;

/**
 * What a row's own label says that its figures count, where the table lists different things in its rows.
 * `isScaled` tells whether the table counts in lakhs or the like, and `isUnitGiven` whether the user said so.
 */
export function unitOfRow(
  row: Row,
  firstAmount: number,
  isScaled: boolean,
  isUnitGiven: boolean,
): StatedUnit | undefined {
  if ((row.cells[MAX_LABELS]?.column ?? Infinity) < firstAmount) return undefined;
  for (const cell of row.cells) {
    if (cell.column >= firstAmount) break;
    const { text, number } = cell;
    if (number || text.length > MAX_LABEL_LENGTH) continue;
    const unit = judgeLabel(text.trim(), isScaled, isUnitGiven);
    if (unit && !row.cells.some(isDate)) return { ...unit, source: labelOf(cell) };
  }
  return undefined;
}

function judgeLabel(source: string, isScaled: boolean, isUnitGiven: boolean): StatedUnit | undefined {
  const stated = source.endsWith(')') ? unitOfTitle(source) : undefined;
  if (NOT_MONEY_ROWS.some((pattern) => pattern.test(source))) return { power: undefined, source };
  if (stated && !(isUnitGiven && stated.power)) return stated;
  return isScaled && RUPEE_ROWS.test(source) ? { power: 0, source } : undefined;
}

/** What the row's cell in a column of units says. */
export function unitInColumn(row: Row, column: number): StatedUnit | undefined {
  const source = labelOf(cellAt(row, column));
  if (source === '') return undefined;
  return { power: hasRupeeMark(source) ? (unitOfTitle(source)?.power ?? 0) : undefined, source };
}

/** A spreadsheet stores a typed "(6.4)" as -6.4. */
export function isAllInBrackets(row: Row): boolean {
  return labelsIn(row).every(({ text }) => /^\s*[(-]/.test(text));
}

export function isRateOfTax({ cells }: Row, heading: string): boolean {
  return /^rate$/i.test(heading) && cells.slice(0, MAX_LABELS).some(({ text }) => TAX_ROWS.test(text));
}
