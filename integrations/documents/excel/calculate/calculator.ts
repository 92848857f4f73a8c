// Works out the formulas of one document, where that can be done for certain. A preview of a workbook, and Excel's
// Protected View, show only stored results. A result also tells its format and the room that it needs.
import type { AstExpression, Identifier, ReferenceIdentifier } from '@borgar/fx/xlsx';
import { formatAmount } from '../../../adapter/full-adapter.js';
import { cellNumber } from '../../../formulas/cell-digits.js';
import { type Area, MAX_COLUMNS } from '../../../sheets/read/cells/address.js';
import type { FormulaContent } from '../cells/content.js';
import type { FilledDocument, FilledSheet } from '../filled-document.js';
import { joinRuns } from '../read/rich-text.js';
import { isOn } from '../read/template-book.js';
import type { TemplateCell } from '../read/template-sheet.js';
import type { Formula } from '../references/formula.js';
import { functionName } from '../references/usage.js';
import { FUNCTIONS, OPERATORS } from './functions.js';
import { treeOf } from './syntax.js';
import {
  type Argument,
  type CellPurpose,
  NoResult,
  NOT_AVAILABLE,
  asNumber,
  UNKNOWN,
  type FormulaValue,
} from './values.js';

export type Result = Exclude<FormulaValue, undefined> | NoResult;

/** A formula as it is worked out for one cell. `formula` is the cell's own, or that of a name in it. */
interface Evaluation {
  formula: Formula;
  sheet: FilledSheet;
  row: number;
  cell: TemplateCell;
}

interface SheetRange {
  sheet: FilledSheet;
  areas: Area[];
}

/** A chain of formulas that is deeper than this would overflow the stack. */
const MAX_DEPTH = 150;
/** A running total reads every line above each line. Past this many cells for each row, results are left out. */
const CELLS_FOR_A_ROW = 200;
const LEAST_CELLS = 1_000_000;
/** The words formula gives #N/A from here. */
const TOO_LARGE_FOR_WORDS = 1e13;

export class Calculator {
  private readonly results = new Map<FilledSheet, Map<number, Result>>();
  private depth = 0;
  private cellsLeft: number;

  constructor(private readonly document: FilledDocument) {
    this.cellsLeft = document.sheets.reduce(
      (count, { lastRow }) => count + lastRow * CELLS_FOR_A_ROW,
      LEAST_CELLS,
    );
  }

  resultOf(sheet: FilledSheet, row: number, cell: TemplateCell, content: FormulaContent): Result {
    const results = this.results.get(sheet) ?? new Map<number, Result>();
    this.results.set(sheet, results);
    const key = row * MAX_COLUMNS + cell.column;
    let result = results.get(key);
    if (result === undefined) {
      // A formula that comes round to itself finds this.
      results.set(key, UNKNOWN);
      results.set(key, (result = this.calculate({ formula: content.formula, sheet, row, cell }, content)));
    }
    return result;
  }

  private calculate(evaluation: Evaluation, { words }: FormulaContent): Result {
    try {
      if (evaluation.cell.fills) throw UNKNOWN;
      const value = this.evaluateFormula(evaluation);
      if (!words) return typeof value === 'number' && !Number.isFinite(value) ? UNKNOWN : (value ?? 0);
      if (value === undefined || value === '') return words.before + words.after;
      const amount = cellNumber(asNumber(value));
      if (typeof value !== 'number') return UNKNOWN;
      if (Math.abs(amount) >= TOO_LARGE_FOR_WORDS) return NOT_AVAILABLE;
      return words.before + formatAmount(amount, words.options) + words.after;
    } catch (error) {
      if (error instanceof NoResult) return error;
      throw error;
    }
  }

  private evaluateFormula(evaluation: Evaluation): FormulaValue {
    const { tree } = treeOf(evaluation.formula);
    if (!tree || this.depth >= MAX_DEPTH) throw UNKNOWN;
    this.depth++;
    try {
      return this.evaluate(tree, evaluation);
    } finally {
      this.depth--;
    }
  }

  private evaluate(node: AstExpression | null | undefined, evaluation: Evaluation): FormulaValue {
    switch (node?.type) {
      case 'Literal':
        return node.value;
      case 'ErrorLiteral':
        throw new NoResult(node.value);
      case 'ReferenceIdentifier':
        return this.valueOfReference(node, evaluation);
      case 'UnaryExpression': {
        const value = this.evaluate(node.arguments[0], evaluation);
        if (node.operator === '+') return value;
        if (node.operator === '-') return -asNumber(value);
        if (node.operator === '%') return asNumber(value) / 100;
        throw UNKNOWN;
      }
      case 'BinaryExpression': {
        const operate = OPERATORS[node.operator];
        if (!operate) throw UNKNOWN;
        return operate(
          this.evaluate(node.arguments[0], evaluation),
          this.evaluate(node.arguments[1], evaluation),
        );
      }
      case 'CallExpression': {
        // A call of a LAMBDA has no name.
        const { name = '' } = node.callee as Partial<Identifier>;
        const run = FUNCTIONS.get(functionName(name));
        if (!run) throw UNKNOWN;
        return run(
          node.arguments.map((argument) => this.toArgument(argument, evaluation)),
          evaluation.row,
        );
      }
      default:
        throw UNKNOWN;
    }
  }

  /** An argument that is left empty is `null`. */
  private toArgument(node: AstExpression | null, evaluation: Evaluation): Argument {
    const range = (): SheetRange | undefined =>
      node?.type === 'ReferenceIdentifier' ? this.rangeOf(node, evaluation) : undefined;
    const oneArea = (): { sheet: FilledSheet; area: Area } => {
      const { sheet, areas: [area, another] = [] } = range() ?? {};
      if (!sheet || !area || another) throw UNKNOWN;
      return { sheet, area };
    };
    return {
      value: () => this.evaluate(node, evaluation),
      cells: (purpose) => {
        const found = range();
        return found?.areas.flatMap((area) => this.valuesIn(found.sheet, area, evaluation, purpose));
      },
      area: () => oneArea().area,
      column: (offset) => {
        const { sheet, area } = oneArea();
        const left = area.left + offset;
        if (!Number.isInteger(offset) || offset < 0 || left > area.right) throw UNKNOWN;
        return this.valuesIn(sheet, { ...area, left, right: left }, evaluation, undefined);
      },
    };
  }

  private valueOfReference(node: ReferenceIdentifier, evaluation: Evaluation): FormulaValue {
    const named = this.formulaOfName(node, evaluation);
    if (named) return this.evaluateFormula({ ...evaluation, formula: named });
    const { sheet, areas } = this.rangeOf(node, evaluation) ?? {};
    const [area, another] = areas ?? [];
    if (!sheet || !area || another || area.top < area.bottom || area.left < area.right) throw UNKNOWN;
    const cell = sheet.rowAt(area.top)?.cells.find(({ column }) => column === area.left);
    return cell && this.valueOfCell(sheet, area.top, cell);
  }

  /** It gives `undefined` for a name that stands for a constant or a calculation. */
  private rangeOf(node: ReferenceIdentifier, evaluation: Evaluation): SheetRange | undefined {
    const { formula, sheet, row, cell } = evaluation;
    const named = this.formulaOfName(node, evaluation);
    if (named) {
      const { tree } = treeOf(named);
      if (tree?.type !== 'ReferenceIdentifier') return undefined;
      if (tree.kind === 'name') throw UNKNOWN;
      return this.rangeOf(tree, { ...evaluation, formula: named });
    }
    const reference =
      node.kind === 'table'
        ? this.document.template.tableReferences.find(node, formula, cell)
        : formula.references.get(node.loc?.[0] ?? -1);
    if (!reference) throw UNKNOWN;
    const { document } = this;
    return {
      sheet: document.sheetOf(reference.sheet),
      areas: reference.areasAt({ document, pass: sheet.map.passAt(row) }),
    };
  }

  private formulaOfName({ kind, value }: ReferenceIdentifier, { sheet }: Evaluation): Formula | undefined {
    return kind === 'name' ? this.document.template.names.find(value, sheet.plan)?.formula : undefined;
  }

  /** Every cell of the area has a place in the list, down to the sheet's last row. */
  private valuesIn(
    sheet: FilledSheet,
    area: Area,
    user: Evaluation,
    purpose: CellPurpose | undefined,
  ): FormulaValue[] {
    const { top, left, right } = area;
    const bottom = Math.min(area.bottom, sheet.lastRow);
    const width = right - left + 1;
    const count = Math.max(bottom - top + 1, 0) * width;
    if ((this.cellsLeft -= count) < 0) throw UNKNOWN;
    const values = new Array<FormulaValue>(count).fill(undefined);
    for (let row = top; row <= bottom; row++) {
      const source = sheet.rowAt(row);
      if (purpose === 'subtotal' && isOn(source?.attributes.hidden)) throw UNKNOWN;
      for (const cell of source?.cells ?? []) {
        if (cell.column < left || cell.column > right) continue;
        const content = sheet.contentAt(row, cell);
        if (
          purpose === 'subtotal' &&
          content.kind === 'formula' &&
          /SUBTOTAL\(|AGGREGATE\(/i.test(content.formula.text)
        )
          continue;
        if (purpose && content.kind === 'text' && content.isFigure) this.reportFigure(sheet, cell, user);
        values[(row - top) * width + cell.column - left] = this.valueInRange(sheet, row, cell);
      }
    }
    return values;
  }

  /** Some functions pass an error in their range on, and others leave it out. */
  private valueInRange(sheet: FilledSheet, row: number, cell: TemplateCell): FormulaValue {
    try {
      return this.valueOfCell(sheet, row, cell);
    } catch (error) {
      throw error instanceof NoResult ? UNKNOWN : error;
    }
  }

  private reportFigure(sheet: FilledSheet, cell: TemplateCell, user: Evaluation): void {
    const { place } = user.sheet.template.placeOf(user.cell);
    this.document.report({ kind: 'text-in-sum', text: sheet.template.placeOf(cell).place, place });
  }

  private valueOfCell(sheet: FilledSheet, row: number, cell: TemplateCell): FormulaValue {
    const content = sheet.contentAt(row, cell);
    switch (content.kind) {
      case 'blank':
        return undefined;
      case 'spilled':
        throw UNKNOWN;
      case 'kept':
        return storedValueOf(cell);
      case 'text':
        return content.text;
      case 'number':
        return Number(content.decimal);
      case 'boolean':
        return content.value;
      case 'formula': {
        const result = this.resultOf(sheet, row, cell, content);
        if (result instanceof NoResult) throw result;
        return result;
      }
    }
  }
}

function storedValueOf({
  runs,
  stored,
  attributes: { t: type = 'n' },
  isDataTable,
}: TemplateCell): FormulaValue {
  if (runs) return joinRuns(runs);
  if (stored === undefined) return undefined;
  if (type === 'e') throw new NoResult(stored);
  if (isDataTable || (type !== 'n' && type !== 'b')) throw UNKNOWN;
  return type === 'b' ? isOn(stored) : Number(stored);
}
