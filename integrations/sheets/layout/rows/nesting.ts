// Tells from the rows' labels which row is nested under which, as the members of a group are under its head.
import { type Cell, cellAt, type Row } from '../../read/cells/sheet.js';
import { isBold } from './entry-shape.js';

/** Matches the "1.2" of "1.2 Forestry". */
const OUTLINE_NUMBER = /^\s*\d{1,2}((?:\.\d{1,2})*)(?![\d,])/;
/** Matches "• Fixed fee", "- Cables" and "(a) Wages". */
const BULLET = /^\s*([•·*–-]\s|\(?[a-z]\)|\(?[ivx]+\))/;
/** Matches "A", "(b)" and "IV.", which number a section and do not name it. */
const SECTION_LETTER = /^\W*([a-z]|[ivx]+)\W*$/i;

function isLabel({ text, number }: Cell): boolean {
  return !number && /\p{L}/u.test(text);
}

export function firstLabelOf(row: Row): Cell | undefined {
  return row.cells.find(isLabel);
}

/**
 * How deeply a row is nested, going by its label's column, indentation, bullet and outline number. The result
 * is only meaningful in comparison with another row's.
 */
export function depthOf(row: Row, label = firstLabelOf(row)): number {
  if (!label) return 0;
  const { column, text, look } = label;
  const leadingSpaces = text.search(/\S/);
  const bullet = BULLET.test(text) ? 1 : 0;
  const indent = column + (look?.indent ?? 0) + leadingSpaces + bullet + outlineLevelOf(row, column);
  // Of two rows with the same indent, a bold one is the higher.
  return indent * 2 + (isBold(row) ? 0 : 1);
}

/** Returns 1 for a row numbered "3", 2 for "3.1", and 0 if there is no such number in or next to the label. */
function outlineLevelOf({ cells }: Row, labelColumn: number): number {
  const subLevels = cells
    .filter(
      ({ column, text }) => column <= labelColumn || (column === labelColumn + 1 && /\p{L}/u.test(text)),
    )
    .map(({ text }) => OUTLINE_NUMBER.exec(text)?.[1])
    .find((found) => found !== undefined);
  return subLevels?.split('.').length ?? 0;
}

/**
 * Whether a row looks less nested than the one below only because it has one more label on its left. Its other label
 * stands in the same column as that of the row below, and is indented at least as far.
 */
export function leadsByExtraLabel(row: Row, below: Row): boolean {
  const labelBelow = firstLabelOf(below);
  if (!labelBelow || SECTION_LETTER.test(firstLabelOf(row)?.text ?? '')) return false;
  const inSameColumn = cellAt(row, labelBelow.column);
  return inSameColumn !== undefined && isLabel(inSameColumn) && depthOf(row, inSameColumn) >= depthOf(below);
}
