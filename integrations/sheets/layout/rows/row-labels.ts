// Finds the unit of a single row from its own label. A financial statement in lakhs may have rows that are
// not, such as "Earnings per share" and "No. of employees".
import { type Cell, cellAt, labelOf, type Row } from '../../read/cells/sheet.js';
import { isDay, isFigure, labelsIn } from '../headers/row-shapes.js';
import { type StatedUnit, unitsOfTitle } from '../units/stated-units.js';
import { namesRupees } from '../units/unit-words.js';
import type { TableLine } from './line.js';
import type { RowSetting } from './row-setting.js';
import { CODE_LABEL, COUNT_LABELS, KIND_OF_EARNINGS, PER_SHARE_LABEL, RATIO_LABEL } from './row-words.js';

/**
 * A line of a financial statement has at most a number, a label and a note before its figures. A row with
 * more is an entry of some list.
 */
const MAX_LABELS = 3;
const MAX_LABEL_LENGTH = 200;
/** A row with a larger figure is not taken for a ratio. */
const LARGEST_RATIO = 400;
/** A figure needs six digits to be taken for a code. */
const SHORTEST_CODE = 100_000;
/** Matches the remark in "Share capital (Face value Rs. 10 per share)". */
const FACE_VALUE_REMARK = /(?<=\p{L}.*)[(,-]\s*(face value|fv|rs|₹|of\b)[^()]*\d[^()]*\)?/iu;

/**
 * Returns the unit that a row states for itself, if any. `bracketsNote` is the note, if any, that says that
 * figures in brackets are percentages. `isAfterEarnings` says that a line above was about figures per share.
 */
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
  if (source) return unitOfCell(source);
  if (line.hasDate) return undefined;

  for (const cell of labelsOfLine(row, money[0] ?? 0)) {
    const unit = unitOfLabel(labelOf(cell), line, setting, isAfterEarnings);
    if (unit && !row.cells.some(isDay)) return unit;
  }
  return undefined;
}

/** Reads a cell of a column of units: "Rs crore", "Rs", or something that is not money, such as "km". */
function unitOfCell(source: string): StatedUnit {
  if (!namesRupees(source)) return { power: undefined, source };
  return { power: unitsOfTitle(source)[0]?.power ?? 0, source };
}

/** The cells that may state the unit of an undated row. `firstMoney` is the index of the first money column. */
export function labelsOfLine(row: Row, firstMoney: number): Cell[] {
  const labels = row.cells.filter((cell) => cell.column < firstMoney && !isFigure(cell));
  return labels.length <= MAX_LABELS ? labels.filter(({ text }) => text.length <= MAX_LABEL_LENGTH) : [];
}

/** Whether the label names a figure per share, which is in rupees whatever the unit of its table. */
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
  // The `unit` option overrules a label that says lakhs or the like, but not one that says rupees or another
  // measure.
  const isOverruled = setting.isUnitGiven && Boolean(stated?.power);
  if (stated && !isOverruled) return { ...stated, source };
  return setting.power > 0 && namesPerShare(source, isAfterEarnings) ? { power: 0, source } : undefined;
}

function isNotMoney(label: string, { figures }: TableLine): boolean {
  if (COUNT_LABELS.some((pattern) => pattern.test(label))) return true;
  const largest = Math.max(...figures.map((figure = 0) => Math.abs(figure)));
  if (largest < SHORTEST_CODE) return largest <= LARGEST_RATIO && RATIO_LABEL.test(label);
  return CODE_LABEL.test(label);
}

/** A minus sign counts as a bracket too, since a spreadsheet stores a typed "(6.4)" as -6.4. */
function isAllInBrackets(row: Row): boolean {
  return labelsIn(row).every(({ text }) => /^\s*[(-]/.test(text));
}
