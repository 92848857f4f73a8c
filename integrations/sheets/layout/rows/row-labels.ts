// What a row's own label says that its figures count, where a table lists different things in its rows.
import { type Cell, cellAt, labelOf, type Row } from '../../read/cells/sheet.js';
import { isDay, isFigure, labelsIn } from '../headers/row-shapes.js';
import { type StatedUnit, unitsOfTitle } from '../units/stated-units.js';
import { namesRupees } from '../units/unit-words.js';
import type { TableLine } from './line.js';
import type { RowSetting } from './row-setting.js';
import { CODE_LABEL, COUNT_LABELS, KIND_OF_EARNINGS, PER_SHARE_LABEL, RATIO_LABEL } from './row-words.js';

/** A line of a financial statement has a number, a label and a note at most. An entry has more, or a date. */
const MAX_LABELS = 3;
const MAX_LABEL_LENGTH = 200;
const LARGEST_RATIO = 400;
const SHORTEST_CODE = 100_000;
/** Matches the remark in "Share capital (Face value Rs. 10 per share)". */
const FACE_VALUE_REMARK = /(?<=\p{L}.*)[(,-]\s*(face value|fv|rs|₹|of\b)[^()]*\d[^()]*\)?/iu;

/** `bracketsNote` says that figures in brackets are shares. `isAfterEarnings` says that a line above spoke of shares. */
export function unitOfRow(
  line: TableLine,
  setting: RowSetting,
  bracketsNote: string | undefined,
  isAfterEarnings: boolean,
): StatedUnit | undefined {
  const { row } = line;
  const { unitColumn, money } = setting;
  if (bracketsNote && isAllInBrackets(row)) return { power: undefined, source: bracketsNote };
  const source = unitColumn === undefined ? '' : labelOf(cellAt(row, unitColumn));
  if (source)
    return { power: namesRupees(source) ? (unitsOfTitle(source)[0]?.power ?? 0) : undefined, source };
  if (line.hasDate) return undefined;

  for (const cell of labelsOfLine(row, money[0] ?? 0)) {
    const unit = unitOfLabel(labelOf(cell), line, setting, isAfterEarnings);
    if (unit && !row.cells.some(isDay)) return unit;
  }
  return undefined;
}

/** The cells that may say what a row counts, unless it has a date. `firstMoney` is the first column of money. */
export function labelsOfLine(row: Row, firstMoney: number): Cell[] {
  const labels = row.cells.filter((cell) => cell.column < firstMoney && !isFigure(cell));
  return labels.length <= MAX_LABELS ? labels.filter(({ text }) => text.length <= MAX_LABEL_LENGTH) : [];
}

/** Whether the label is that of a figure per share, which is in rupees whatever its table counts. */
export function namesPerShare(source: string, isAfterEarnings: boolean): boolean {
  const label = source.replace(FACE_VALUE_REMARK, '');
  return (
    PER_SHARE_LABEL.test(label) || (KIND_OF_EARNINGS.test(label) && (isAfterEarnings || namesRupees(label)))
  );
}

/** The unit in the brackets that end a label, as in "Exports (Rs. crore)". */
export function unitInLabel(source: string): StatedUnit | undefined {
  const label = source.replace(FACE_VALUE_REMARK, '');
  return label.endsWith(')') ? unitsOfTitle(label).at(-1) : undefined;
}

function unitOfLabel(
  source: string,
  line: TableLine,
  setting: RowSetting,
  isAfterEarnings: boolean,
): StatedUnit | undefined {
  if (isNotMoney(source, line)) return { power: undefined, source };
  const stated = unitInLabel(source);
  if (stated && !(setting.isUnitGiven && stated.power)) return { ...stated, source };
  return setting.power > 0 && namesPerShare(source, isAfterEarnings) ? { power: 0, source } : undefined;
}

function isNotMoney(label: string, { figures }: TableLine): boolean {
  if (COUNT_LABELS.some((pattern) => pattern.test(label))) return true;
  const largest = Math.max(...figures.map((figure = 0) => Math.abs(figure)));
  return largest < SHORTEST_CODE
    ? largest <= LARGEST_RATIO && RATIO_LABEL.test(label)
    : CODE_LABEL.test(label);
}

/** A spreadsheet stores a typed "(6.4)" as -6.4. */
function isAllInBrackets(row: Row): boolean {
  return labelsIn(row).every(({ text }) => /^\s*[(-]/.test(text));
}
