// Makes room for filled values. A template is designed around short tags, and a longer value must neither be cut
// off nor show as ###. Text is wrapped, in a taller row or merged with blank neighbours. A number is shrunk to
// fit.
import { isTrueAttribute } from '../../../ooxml/boolean-attribute.js';
import { memoize, memoizeByObject } from '../../../../src/memoize.js';
import { type Area, holds } from '../../../sheets/read/cells/address.js';
import { makeCell } from '../../../sheets/read/cells/sheet.js';
import { readNumberFormat } from '../../../sheets/read/cells/read-format.js';
import type { Font } from '../../../sheets/read/xlsx/font.js';
import type { Alignment, Styles } from '../../../sheets/read/xlsx/styles.js';
import type { Columns } from '../../../sheets/write/fit/columns.js';
import {
  countLines,
  fitsOnOneLine,
  heightOfLines,
  INDENT_WIDTH,
  scaleOfFont,
  widthOfNumber,
} from '../../../sheets/write/fit/text-width.js';
import type { Borders } from '../read/borders.js';
import type { TemplateSheet } from '../read/template-book.js';
import type { TemplateCell } from '../read/template-sheet.js';
import { rowNumbersOf } from '../references/row-plan.js';
import { isBlankCell } from '../tags/cell-items.js';

/** What a cell needs to show its text. */
export interface TextFit {
  alignment?: Alignment | undefined;
  /** The height that its row needs, in points. */
  height?: number | undefined;
  isMerged?: boolean;
  /** The last column of the blank neighbours that it is to be merged with. */
  mergeTo?: number | undefined;
}

/** A cell as it would be if it were merged with its blank neighbours on the right. */
interface WiderCell {
  /** The last column of that merge. */
  right: number;
  width: number;
  /** Whether its text would have overflowed into those neighbours anyway, so that merging keeps the design. */
  isAsDesigned: boolean;
}

/** The room that one of the template's cells has. Widths are in Excel's unit, the width of a digit. */
interface CellRoom {
  width: number;
  /** Its width together with the blank neighbours that its text may overflow into. */
  overflowWidth: number;
  widened: WiderCell | undefined;
  /** The height of the other rows of its merge, in points. */
  heightBelow: number;
  isMerged: boolean;
  wraps: boolean;
  /** Whether the cell is hidden, or its text is already shrunk or rotated. Such a cell is not changed. */
  isLeftAlone: boolean;
  font: Font;
  /** How wide its font is, relative to the workbook's base font. */
  scale: number;
}

const WRAP: Alignment = { wrapText: '1' };
/** Wrapping is turned off, since Excel does not shrink a cell that wraps. */
const SHRINK: Alignment = { shrinkToFit: '1', wrapText: undefined };
/**
 * A cell that the template wraps, centres or aligns right is merged with its neighbours only if its text would
 * need more lines than this, or has a word that is wider than the cell.
 */
const MOST_WRAPPED_LINES = 4;
/** Excel's default, in points. */
const DEFAULT_ROW_HEIGHT = 15;
const FITS: TextFit = {};

const formatOfCode = memoize(readNumberFormat);

export class CellFitter {
  private readonly columns: Columns;
  /** The last column that the sheet uses. Text that runs past it would start another page. */
  private readonly lastColumn: number;

  constructor(
    private readonly sheet: TemplateSheet,
    private readonly styles: Styles,
    private readonly borders: readonly (Borders | undefined)[],
  ) {
    this.columns = sheet.frame.readColumns();
    const lastColumns = [
      ...sheet.frame.merges.map(({ right }) => right),
      ...Array.from(
        sheet.rows.values(),
        ({ cells }) => cells.findLast((cell) => !isBlankCell(cell))?.column ?? 0,
      ),
    ];
    this.lastColumn = lastColumns.reduce((last, column) => Math.max(last, column), 0);
  }

  fitText(cell: TemplateCell, text: string): TextFit {
    const { width, overflowWidth, widened, heightBelow, isMerged, wraps, isLeftAlone, font, scale } =
      this.roomOf(cell);
    if (isLeftAlone || fitsOnOneLine(text, (wraps ? width : overflowWidth) / scale)) return FITS;

    const ownLines = countLines(text, width, scale);
    const isTooNarrow =
      ownLines > MOST_WRAPPED_LINES || text.split(/\s/).some((word) => !fitsOnOneLine(word, width / scale));
    const merge = widened && (isTooNarrow || widened.isAsDesigned) ? widened : undefined;
    const lines = merge ? countLines(text, merge.width, scale) : ownLines;
    return {
      alignment: wraps ? undefined : WRAP,
      height: heightOfLines(lines, font) - heightBelow,
      isMerged: isMerged || merge !== undefined,
      mergeTo: merge?.right,
    };
  }

  /** Returns the alignment that shrinks a number, if it may be too wide. That does no harm if it fits after all. */
  fitNumber(cell: TemplateCell, decimal: string, code: string | undefined): Alignment | undefined {
    const { width, scale, isLeftAlone } = this.roomOf(cell);
    const format = code === undefined ? this.styles.numberFormat(cell.attributes.s) : formatOfCode(code);
    const needed = widthOfNumber({ ...makeCell(cell.column, decimal), number: { stored: decimal, format } });
    return isLeftAlone || needed * scale <= width ? undefined : SHRINK;
  }

  /** The height of a template's row, in points. */
  heightOf(row: number): number {
    const sheetDefault = this.sheet.frame.find('sheetFormatPr')?.attributes.defaultRowHeight;
    return Number(this.sheet.rows.get(row)?.attributes.ht ?? sheetDefault ?? DEFAULT_ROW_HEIGHT);
  }

  private readonly roomOf = memoizeByObject((cell: TemplateCell): CellRoom => {
    const { row, column, attributes } = cell;
    const {
      horizontal,
      indent = '0',
      wrapText,
      shrinkToFit,
      textRotation = '0',
    } = this.styles.alignment(attributes.s);
    const merge = this.mergeAt(row, column);
    const width = this.columns.shownWidth(column, merge?.right) - Number(indent) * INDENT_WIDTH;
    const font = this.styles.font(attributes.s);
    const rowsBelow = merge ? rowNumbersOf({ top: row + 1, bottom: merge.bottom }) : [];
    const wraps = isTrueAttribute(wrapText) || horizontal === 'justify';
    const side = horizontal === 'right' || horizontal === 'center' ? horizontal : 'left';

    const blanks = merge ? { left: 0, right: 0, lastColumn: column } : this.blanksBeside(cell);
    // Text overflows away from the side that it is aligned to, and centred text equally to both sides.
    const overflow = {
      left: blanks.right,
      right: blanks.left,
      center: 2 * Math.min(blanks.left, blanks.right),
    }[side];
    // Excel allows no merged cells in a table.
    const canWiden = blanks.lastColumn > column && !this.isInTable(cell);
    return {
      width,
      overflowWidth: width + overflow,
      widened: canWiden
        ? { right: blanks.lastColumn, width: width + blanks.right, isAsDesigned: side === 'left' && !wraps }
        : undefined,
      heightBelow: rowsBelow.reduce((sum, below) => sum + this.heightOf(below), 0),
      isMerged: merge !== undefined,
      wraps,
      isLeftAlone:
        width <= 0 || (isTrueAttribute(shrinkToFit) && !isTrueAttribute(wrapText)) || textRotation !== '0',
      font,
      scale: scaleOfFont(font, this.styles.baseFont),
    };
  });

  /** The width of the blank cells on each side of a cell, and the last column of those on its right. */
  private blanksBeside(cell: TemplateCell): { left: number; right: number; lastColumn: number } {
    const lastColumn = this.lastBlank(cell, 1);
    return {
      left: this.columns.shownWidth(this.lastBlank(cell, -1), cell.column - 1),
      right: this.columns.shownWidth(cell.column + 1, lastColumn),
      lastColumn,
    };
  }

  private isInTable({ row, column }: TemplateCell): boolean {
    return this.sheet.worksheet?.tables.some(({ area }) => holds(area, row, column)) ?? false;
  }

  /** Walks right (1) or left (-1) over blank cells, up to a border or a merge, and returns the last column reached. */
  private lastBlank({ row, column }: TemplateCell, step: 1 | -1): number {
    const cells = this.sheet.rows.get(row)?.cells ?? [];
    const cellIn = (wanted: number): TemplateCell | undefined => cells.find((cell) => cell.column === wanted);
    const bordersIn = (wanted: number): Borders | undefined =>
      this.borders[Number(cellIn(wanted)?.attributes.s ?? 0)];

    let last = column;
    for (let next = column + step; next >= 0 && next <= this.lastColumn; next += step) {
      const neighbour = cellIn(next);
      const hasBorder =
        bordersIn(Math.min(last, next))?.right === true || bordersIn(Math.max(last, next))?.left === true;
      if (hasBorder || this.mergeAt(row, next) || (neighbour && !isBlankCell(neighbour))) break;
      last = next;
    }
    return last;
  }

  private mergeAt(row: number, column: number): Area | undefined {
    return this.sheet.frame.merges.find((merge) => holds(merge, row, column));
  }
}
