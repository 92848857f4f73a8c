// The values of a document's cells, as its formulas see them.
import { isTrueAttribute } from '../../../ooxml/boolean-attribute.js';
import type { Area } from '../../../sheets/read/cells/address.js';
import { figureOfText } from '../../data/figures.js';
import type { Content, FormulaContent, TextContent } from '../cells/content.js';
import type { FilledDocument, FilledSheet } from '../filled-document.js';
import { joinRuns } from '../read/rich-text.js';
import type { TemplateCell } from '../read/template-sheet.js';
import { type CellPurpose, type FormulaValue, NoResult, type Result, UNKNOWN } from './values.js';

/** One copy of a template's cell. */
export interface FilledCell {
  sheet: FilledSheet;
  row: number;
  cell: TemplateCell;
}

/**
 * The budget of cells that ranges may read in one document: a fixed number, and some more for each row. A running
 * total reads every line above each line, and would take quadratic time. Once the budget is spent, formulas with
 * ranges get no stored result.
 */
const CELLS_PER_ROW = 200;
const LEAST_CELLS = 1_000_000;

/** Matches the start of "5 boxes" and ".5 kg". */
const STARTS_WITH_NUMBER = /^\.?\d/;

export class CellReader {
  /** For each text that a tag gave and a formula read, the cell that it was last read from. */
  readonly filledTexts = new Map<string, FilledCell>();
  private cellsLeft: number;

  constructor(
    private readonly document: FilledDocument,
    private readonly resultOf: (at: FilledCell, content: FormulaContent) => Result,
  ) {
    this.cellsLeft = document.sheets.reduce(
      (count, { lastRow }) => count + lastRow * CELLS_PER_ROW,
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

  /**
   * The values of an area, row by row, down to the sheet's last row. A blank cell is `undefined`. `reader` is the
   * cell whose formula asks for them.
   */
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
      // Whether SUBTOTAL counts a hidden row depends on its first argument, and on how the row was hidden.
      if (purpose === 'subtotal' && isTrueAttribute(source?.attributes.hidden)) throw UNKNOWN;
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

  /** Whether a person would take this text, which a formula has read or made, for a number. */
  isFigure(text: string): boolean {
    const source = this.filledTexts.get(text);
    const content = source?.sheet.contentAt(source.row, source.cell);
    return looksLikeFigure(content?.kind === 'text' ? content : { text, hasAmount: false });
  }

  /** An error in a range makes the result unknown, since some functions pass it on and others ignore it. */
  private valueInRange(at: FilledCell): FormulaValue {
    try {
      return this.valueOf(at);
    } catch (error) {
      throw error instanceof NoResult ? UNKNOWN : error;
    }
  }
}

/** Describes a cell for a message by its address in the template, such as "in cell D7". */
export function placeOfCell({ sheet, cell }: Omit<FilledCell, 'row'>): string {
  return sheet.template.placeOf(cell).place;
}

function isSubtotal(content: Content): boolean {
  return (
    content.kind === 'formula' &&
    ['SUBTOTAL', 'AGGREGATE'].some((name) => content.formula.functions.has(name))
  );
}

/** Whether a person would take the text for a number, and expect a sum to include it. */
function looksLikeFigure({ text, hasAmount }: Pick<TextContent, 'text' | 'hasAmount'>): boolean {
  return hasAmount || STARTS_WITH_NUMBER.test(text) || figureOfText(text.trim()) !== undefined;
}

/** The value that a cell has in the template. Its type is `n` for a number, `b` for a boolean and `e` for an error. */
function storedValueOf({ runs, stored, attributes, isDataTable }: TemplateCell): FormulaValue {
  const { t: type = 'n' } = attributes;
  if (runs) return joinRuns(runs);
  if (stored === undefined) return undefined;
  if (type === 'e') throw new NoResult(stored);
  if (isDataTable || (type !== 'n' && type !== 'b')) throw UNKNOWN;
  return type === 'b' ? isTrueAttribute(stored) : Number(stored);
}
