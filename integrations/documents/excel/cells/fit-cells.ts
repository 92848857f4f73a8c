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
import { isOn, type TemplateSheet } from '../read/template-book.js';
import type { TemplateCell } from '../read/template-sheet.js';
import { numbersOf } from '../references/sheet-plan.js';
import { isBlankCell } from '../tags/cell-items.js';

/** What a cell needs to show its text. */
export interface TextFit {
  alignment?: Alignment | undefined;
  /** The least height of its row, in points. */
  height?: number | undefined;
  /** A spreadsheet fits a row to its wrapped text by itself, but never to that of merged cells. */
  isMerged?: boolean;
}

/** The room of one of the template's cells. Widths are in digits. */
interface CellRoom {
  width: number;
  /** With the blank neighbours that its text may run over. */
  reach: number;
  /** That of the other rows of its merge, in points. */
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
    const { width, reach, heightBelow, isMerged, wraps, isLeftAlone, font, scale } = this.roomOf(cell);
    if (isLeftAlone || fitsOnOneLine(text, (wraps ? width : reach) / scale)) return FITS;
    const height = heightOfLines(countLines(text, width, scale), font) - heightBelow;
    return { alignment: wraps ? undefined : WRAP, height, isMerged };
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
    return {
      width,
      reach: merge ? width : width + this.spareWidth(cell, horizontal),
      heightBelow: rowsBelow.reduce((sum, below) => sum + this.heightOf(below), 0),
      isMerged: merge !== undefined,
      wraps: isOn(wrapText) || horizontal === 'justify',
      isLeftAlone: width <= 0 || (isOn(shrinkToFit) && !isOn(wrapText)) || textRotation !== '0',
      font,
      scale: scaleOfFont(font, this.styles.baseFont),
    };
  });

  private spareWidth(cell: TemplateCell, horizontal: string | undefined): number {
    if (horizontal === 'right') return this.blankWidth(cell, -1);
    if (horizontal === 'center') return 2 * Math.min(this.blankWidth(cell, -1), this.blankWidth(cell, 1));
    return this.blankWidth(cell, 1);
  }

  /** The width of the blank cells to one side. */
  private blankWidth({ row, column }: TemplateCell, step: 1 | -1): number {
    const cells = this.sheet.rows.get(row)?.cells ?? [];
    let width = 0;
    for (let next = column + step; next >= 0 && next <= this.lastColumn; next += step) {
      if (this.mergeAt(row, next) || cells.some((cell) => cell.column === next && !isBlankCell(cell))) break;
      width += this.columns.shownWidth(next);
    }
    return width;
  }

  private mergeAt(row: number, column: number): Area | undefined {
    return this.sheet.frame.merges.find((merge) => holds(merge, row, column));
  }
}
