// The values of a document's cells, as its formulas see them.
import type { Area } from '../../../sheets/read/cells/address.js';
import { figureOfText } from '../../data/figures.js';
import type { Content, FormulaContent, TextContent } from '../cells/content.js';
import type { FilledDocument, FilledSheet } from '../filled-document.js';
import { joinRuns } from '../read/rich-text.js';
import { isOn } from '../read/template-book.js';
import type { TemplateCell } from '../read/template-sheet.js';
import { type CellPurpose, type FormulaValue, NoResult, type Result, UNKNOWN } from './values.js';

/** One copy of a template's cell. */
export interface FilledCell {
  sheet: FilledSheet;
  row: number;
  cell: TemplateCell;
}

/** A running total reads every line above each line. Past this many cells for each row, results are left out. */
const CELLS_FOR_A_ROW = 200;
const LEAST_CELLS = 1_000_000;

export class CellReader {
  /** For each text that a tag gave and a formula read, the cell that it was last read from. */
  readonly filledTexts = new Map<string, FilledCell>();
  private cellsLeft: number;

  constructor(
    private readonly document: FilledDocument,
    private readonly resultOf: (at: FilledCell, content: FormulaContent) => Result,
  ) {
    this.cellsLeft = document.sheets.reduce(
      (count, { lastRow }) => count + lastRow * CELLS_FOR_A_ROW,
      LEAST_CELLS,
    );
  }

  valueOf(at: FilledCell): FormulaValue {
    const content = at.sheet.contentAt(at.row, at.cell);
    switch (content.kind) {
      case 'blank':
        return undefined;
      case 'spilled':
        throw UNKNOWN;
      case 'kept':
        return storedValueOf(at.cell);
      case 'text':
        this.filledTexts.set(content.text, at);
        return content.text;
      case 'number':
        return Number(content.decimal);
      case 'boolean':
        return content.value;
      case 'formula': {
        const result = this.resultOf(at, content);
        if (result instanceof NoResult) throw result;
        return result;
      }
    }
  }

  /** Every cell of the area has a place in the list, down to the sheet's last row. `reader` has the formula. */
  valuesIn(sheet: FilledSheet, area: Area, reader: FilledCell, purpose?: CellPurpose): FormulaValue[] {
    const { top, left, right } = area;
    const bottom = Math.min(area.bottom, sheet.lastRow);
    const width = right - left + 1;
    const count = Math.max(bottom - top + 1, 0) * width;
    this.cellsLeft -= count;
    if (this.cellsLeft < 0) throw UNKNOWN;
    const values = new Array<FormulaValue>(count).fill(undefined);
    for (let row = top; row <= bottom; row++) {
      const source = sheet.rowAt(row);
      if (purpose === 'subtotal' && isOn(source?.attributes.hidden)) throw UNKNOWN;
      for (const cell of source?.cells ?? []) {
        if (cell.column < left || cell.column > right) continue;
        const content = sheet.contentAt(row, cell);
        if (purpose === 'subtotal' && isSubtotal(content)) continue;
        if (purpose && content.kind === 'text' && looksLikeFigure(content))
          this.document.report({
            kind: 'formula',
            doubt: 'text-in-sum',
            text: placeOfCell({ sheet, cell }),
            place: placeOfCell(reader),
          });
        values[(row - top) * width + cell.column - left] = this.valueInRange({ sheet, row, cell });
      }
    }
    return values;
  }

  /** Whether a reader would take this text, which a formula has read or made, for a number. */
  isFigure(text: string): boolean {
    const source = this.filledTexts.get(text);
    const content = source?.sheet.contentAt(source.row, source.cell);
    return looksLikeFigure(content?.kind === 'text' ? content : { text, hasAmount: false });
  }

  /** Some functions pass an error in their range on, and others leave it out. */
  private valueInRange(at: FilledCell): FormulaValue {
    try {
      return this.valueOf(at);
    } catch (error) {
      throw error instanceof NoResult ? UNKNOWN : error;
    }
  }
}

/** Such as "in cell D7", as the template has it. */
export function placeOfCell({ sheet, cell }: Omit<FilledCell, 'row'>): string {
  return sheet.template.placeOf(cell).place;
}

function isSubtotal(content: Content): boolean {
  return (
    content.kind === 'formula' &&
    ['SUBTOTAL', 'AGGREGATE'].some((name) => content.formula.functions.has(name))
  );
}

/** Whether a reader would take the text for a number that a sum counts. */
function looksLikeFigure({ text, hasAmount }: Pick<TextContent, 'text' | 'hasAmount'>): boolean {
  return hasAmount || /^\.?\d/.test(text) || figureOfText(text.trim()) !== undefined;
}

function storedValueOf({ runs, stored, attributes, isDataTable }: TemplateCell): FormulaValue {
  const { t: type = 'n' } = attributes;
  if (runs) return joinRuns(runs);
  if (stored === undefined) return undefined;
  if (type === 'e') throw new NoResult(stored);
  if (isDataTable || (type !== 'n' && type !== 'b')) throw UNKNOWN;
  return type === 'b' ? isOn(stored) : Number(stored);
}
