// A template is designed around short tags. What fills them must neither be cut off nor show as ###.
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
import { isOn, type TemplateSheet } from '../read/template-book.js';
import type { TemplateCell } from '../read/template-sheet.js';
import { numbersOf } from '../references/row-plan.js';
import { isBlankCell } from '../tags/cell-items.js';

/** What a cell needs to show its text. */
export interface TextFit {
  alignment?: Alignment | undefined;
  /** The least height of its row, in points. */
  height?: number | undefined;
  isMerged?: boolean;
  /** The last column of the blank neighbours that it is to be merged with. */
  mergeTo?: number | undefined;
}

interface WiderCell {
  right: number;
  width: number;
  /** Whether its text would have run over those neighbours anyway. */
  isAsDesigned: boolean;
}

/** The room of one of the template's cells. Widths are in digits. */
interface CellRoom {
  width: number;
  /** With the blank neighbours that its text may run over. */
  reach: number;
  /** The cell as it would be if merged with its blank neighbours on the right. */
  widened: WiderCell | undefined;
  /** The height of the other rows of its merge, in points. */
  heightBelow: number;
  isMerged: boolean;
  wraps: boolean;
  /** Whether its text is shrunk or turned, and so is left alone. */
  isLeftAlone: boolean;
  font: Font;
  scale: number;
}

const WRAP: Alignment = { wrapText: '1' };
/** A cell that wraps does not shrink. */
const SHRINK: Alignment = { shrinkToFit: '1', wrapText: undefined };
/** A cell that the template wraps or centres keeps to its column, unless that is plainly too narrow for its text. */
const MOST_WRAPPED_LINES = 4;
const USUAL_ROW_HEIGHT = 15;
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
    const edges = [
      ...sheet.frame.merges.map(({ right }) => right),
      ...Array.from(
        sheet.rows.values(),
        ({ cells }) => cells.findLast((cell) => !isBlankCell(cell))?.column ?? 0,
      ),
    ];
    this.lastColumn = edges.reduce((last, column) => Math.max(last, column), 0);
  }

  fitText(cell: TemplateCell, text: string): TextFit {
    const { width, reach, widened, heightBelow, isMerged, wraps, isLeftAlone, font, scale } =
      this.roomOf(cell);
    if (isLeftAlone || fitsOnOneLine(text, (wraps ? width : reach) / scale)) return FITS;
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

  /** The alignment for a number that may be too wide. Shrinking changes nothing where it fits after all. */
  fitNumber(cell: TemplateCell, decimal: string, code: string | undefined): Alignment | undefined {
    const { width, scale, isLeftAlone } = this.roomOf(cell);
    const format = code === undefined ? this.styles.numberFormat(cell.attributes.s) : formatOfCode(code);
    const needed = widthOfNumber({ ...makeCell(cell.column, decimal), number: { stored: decimal, format } });
    return isLeftAlone || needed * scale <= width ? undefined : SHRINK;
  }

  heightOf(row: number): number {
    const usual = this.sheet.frame.find('sheetFormatPr')?.attributes.defaultRowHeight;
    return Number(this.sheet.rows.get(row)?.attributes.ht ?? usual ?? USUAL_ROW_HEIGHT);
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
    const rowsBelow = merge ? numbersOf({ top: row + 1, bottom: merge.bottom }) : [];
    const wraps = isOn(wrapText) || horizontal === 'justify';
    const side = horizontal === 'right' || horizontal === 'center' ? horizontal : 'left';
    const spareLeft = merge ? 0 : this.columns.shownWidth(this.lastBlank(cell, -1), column - 1);
    const lastBlank = merge ? column : this.lastBlank(cell, 1);
    const spareRight = this.columns.shownWidth(column + 1, lastBlank);
    const spare = { left: spareRight, right: spareLeft, center: 2 * Math.min(spareLeft, spareRight) }[side];
    const isInTable = this.sheet.worksheet?.tables.some(({ area }) => holds(area, row, column));
    return {
      width,
      reach: width + spare,
      widened:
        lastBlank > column && !isInTable
          ? { right: lastBlank, width: width + spareRight, isAsDesigned: side === 'left' && !wraps }
          : undefined,
      heightBelow: rowsBelow.reduce((sum, below) => sum + this.heightOf(below), 0),
      isMerged: merge !== undefined,
      wraps,
      isLeftAlone: width <= 0 || (isOn(shrinkToFit) && !isOn(wrapText)) || textRotation !== '0',
      font,
      scale: scaleOfFont(font, this.styles.baseFont),
    };
  });

  /** The farthest column to one side that only blank cells and no border part from the cell. */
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
