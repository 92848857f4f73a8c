// Evaluates the tree of one formula for one cell, and warns of likely mistakes that it meets on the way.
import type { BinaryExpression, CallExpression, ReferenceIdentifier } from '@borgar/fx/xlsx';
import { quote } from '../../../../src/errors.js';
import type { Area } from '../../../sheets/read/cells/address.js';
import { figureOfText } from '../../data/figures.js';
import type { FormulaDoubt } from '../../describe-formula-note.js';
import type { FilledSheet } from '../filled-document.js';
import type { Formula } from '../references/formula.js';
import { COMPARISON_SIGNS, type FormulaNode } from '../references/treatments.js';
import { nameOfCall } from '../references/usage.js';
import { type CellReader, type FilledCell, placeOfCell } from './cell-reader.js';
import { FUNCTIONS, OPERATORS } from './functions.js';
import { combineGrids, gridOf, oneValue } from './grids.js';
import { operandsBesideHundred, treeOf } from './syntax.js';
import {
  type Argument,
  asNumber,
  type CellPurpose,
  type FormulaValue,
  type Grid,
  NoResult,
  UNKNOWN,
} from './values.js';

interface SheetAreas {
  sheet: FilledSheet;
  areas: Area[];
}

/** Unsupported functions that evaluate only some of their arguments, so an error in another does not count. */
const LAZY_FUNCTIONS = ['IFS', 'IFNA', 'SWITCH', 'CHOOSE', 'LET'];
/** Unsupported functions whose first argument is the range of figures that they pick from. */
const CRITERIA_FUNCTIONS = ['SUMIFS', 'AVERAGEIFS', 'MINIFS', 'MAXIFS'];
/** A defined name may use other names, or even itself. Names are followed only this deep. */
const MAX_NAME_DEPTH = 8;

export class Evaluation {
  /** `formula` is the cell's own, or that of a defined name. `depth` counts the names that were followed to reach it. */
  constructor(
    private readonly formula: Formula,
    private readonly at: FilledCell,
    private readonly cells: CellReader,
    private readonly depth = 0,
  ) {}

  run(): FormulaValue {
    return this.evaluate(treeOf(this.formula).tree);
  }

  private evaluate(node: FormulaNode): FormulaValue {
    switch (node?.type) {
      case 'Literal':
        return node.value;
      case 'ErrorLiteral':
        throw new NoResult(node.value);
      case 'ReferenceIdentifier':
        return this.valueOfReference(node);
      case 'UnaryExpression': {
        const value = this.evaluate(node.arguments[0]);
        if (node.operator === '+') return value;
        if (node.operator === '-') return -asNumber(value);
        if (node.operator !== '%') throw UNKNOWN;
        this.warnIfPercentage(node.arguments[0]);
        return asNumber(value) / 100;
      }
      case 'BinaryExpression':
        return this.operate(node);
      case 'CallExpression':
        return this.call(node);
      default:
        throw UNKNOWN;
    }
  }

  private operate(node: BinaryExpression): FormulaValue {
    const operator = OPERATORS[node.operator];
    for (const operand of operandsBesideHundred(node)) this.warnIfPercentage(operand);
    const [left, right] = this.evaluateAll(node.arguments);
    if (!operator) throw UNKNOWN;
    if (COMPARISON_SIGNS.includes(node.operator)) this.warnIfTextCompared(node.operator, [left, right]);
    return operator(left, right);
  }

  /**
   * Warns if a number is compared with text that looks like a number. To a spreadsheet, the "27" that
   * `LEFT(A1,2)` gives is not equal to 27, and the text "2" is greater than any number.
   */
  private warnIfTextCompared(operator: string, values: readonly FormulaValue[]): void {
    const text = values.find((value) => typeof value === 'string');
    const number = values.find((value) => typeof value === 'number');
    if (text === undefined || number === undefined) return;
    // A test for equality misleads only if the text spells that same number. `A1=0` is rightly false for a long
    // code.
    const asksIfEqual = operator === '=' || operator === '<>';
    const misleads = asksIfEqual ? Number(figureOfText(text.trim())) === number : this.cells.isFigure(text);
    if (misleads) this.warn('text-compared', quote(text));
  }

  private warn(doubt: FormulaDoubt, text: string): void {
    this.at.sheet.document.report({ kind: 'formula', doubt, text, place: placeOfCell(this.at) });
  }

  private call(node: CallExpression): FormulaValue {
    const name = nameOfCall(node);
    const run = FUNCTIONS.get(name);
    if (run)
      return run(
        node.arguments.map((argument) => this.toArgument(argument)),
        this.at.row,
      );

    // The function is not supported, so its result is not known. Its arguments are still read, for the warnings
    // and errors that they may give.
    if (CRITERIA_FUNCTIONS.includes(name)) this.toArgument(node.arguments[0]).cells('sum');
    if (!LAZY_FUNCTIONS.includes(name)) this.evaluateAll(node.arguments);
    throw UNKNOWN;
  }

  /** Evaluates all nodes even if one has no result, since a later one may have a mistake that must be reported. */
  private evaluateAll(nodes: readonly FormulaNode[]): FormulaValue[] {
    let failure: NoResult | undefined;
    const values = nodes.map((node) => {
      try {
        return this.evaluate(node);
      } catch (error) {
        if (!(error instanceof NoResult)) throw error;
        // The first failure is thrown, unless a later one is text with digits that was used as a number. A
        // spreadsheet would show no error for that, so it must not be hidden.
        const isMisreadText = error.text !== undefined && error.errorValue === undefined;
        if (!failure || isMisreadText) failure = error;
        return undefined;
      }
    });
    if (failure) throw failure;
    return values;
  }

  private toArgument(node: FormulaNode): Argument {
    const { cells, at } = this;
    return {
      value: () => this.evaluate(node),
      cells: (purpose) => {
        const found = this.areasOf(node);
        return found?.areas.flatMap((area) => cells.valuesIn(found.sheet, area, at, purpose));
      },
      area: () => this.oneArea(node).area,
      column: (offset) => {
        const { sheet, area } = this.oneArea(node);
        const left = area.left + offset;
        if (!Number.isInteger(offset) || offset < 0 || left > area.right) throw UNKNOWN;
        return cells.valuesIn(sheet, { ...area, left, right: left }, at);
      },
      grid: () => this.evaluateGrid(node, 'sum'),
    };
  }

  /** Evaluates a node for each cell of its ranges, as SUMPRODUCT does. `purpose` applies if the node is just a range. */
  private evaluateGrid(node: FormulaNode, purpose?: CellPurpose): Grid {
    if (this.areasOf(node)) {
      const { sheet, area } = this.oneArea(node);
      return gridOf(area, this.cells.valuesIn(sheet, area, this.at, purpose));
    }
    if (node?.type === 'UnaryExpression' && node.operator === '-')
      return combineGrids(oneValue(0), this.evaluateGrid(node.arguments[0]), OPERATORS['-']);
    if (node?.type !== 'BinaryExpression') return oneValue(this.evaluate(node));
    return combineGrids(
      this.evaluateGrid(node.arguments[0]),
      this.evaluateGrid(node.arguments[1]),
      OPERATORS[node.operator],
    );
  }

  private valueOfReference(node: ReferenceIdentifier): FormulaValue {
    const named = this.evaluationOfName(node);
    if (named) return named.run();
    const { sheet, area } = this.oneArea(node);
    if (area.top < area.bottom || area.left < area.right) throw UNKNOWN;
    const found = cellAt(sheet, area);
    return found && this.cells.valueOf(found);
  }

  /**
   * Warns if an operand that is divided by 100, or added to 100, came as a percentage. 18% is stored as 0.18, and
   * such a formula was written for 18.
   */
  private warnIfPercentage(node: FormulaNode): void {
    if (node?.type !== 'ReferenceIdentifier' || node.kind !== 'range') return;
    const { sheet, area } = this.oneArea(node);
    const first = cellAt(sheet, area);
    const content = first && sheet.contentAt(first.row, first.cell);
    if (first && content?.kind === 'number' && content.isPercentage)
      this.warn('percentage-twice', placeOfCell(first));
  }

  private oneArea(node: FormulaNode): { sheet: FilledSheet; area: Area } {
    const found = this.areasOf(node);
    if (found?.areas.length !== 1) throw UNKNOWN;
    return { sheet: found.sheet, area: found.areas[0] as Area };
  }

  /**
   * The cells that a node refers to. It is `undefined` if the node is not a reference, or is a name for a
   * calculation.
   */
  private areasOf(node: FormulaNode): SheetAreas | undefined {
    if (node?.type !== 'ReferenceIdentifier') return undefined;
    const named = this.evaluationOfName(node);
    if (named) return named.areasOf(treeOf(named.formula).tree);

    const { sheet, row, cell } = this.at;
    const { document } = sheet;
    const reference =
      node.kind === 'table'
        ? document.template.tableReferences.find(node, this.formula, cell)
        : this.formula.references.get(node.loc?.[0] ?? -1);
    if (!reference) throw UNKNOWN;
    return {
      sheet: document.sheetOf(reference.sheet),
      areas: reference.areasAt({ document, pass: sheet.map.passAt(row) }),
    };
  }

  /** The evaluation of a defined name's formula, or `undefined` if the node is not a defined name. */
  private evaluationOfName({ kind, value }: ReferenceIdentifier): Evaluation | undefined {
    const { document, plan } = this.at.sheet;
    const formula = kind === 'name' ? document.template.names.find(value, plan)?.formula : undefined;
    if (!formula) return undefined;
    if (formula.hasRelativeColumn || this.depth >= MAX_NAME_DEPTH) throw UNKNOWN;
    return new Evaluation(formula, this.at, this.cells, this.depth + 1);
  }
}

/** The first cell of an area, or `undefined` if the file has no such cell, which means that it is blank. */
function cellAt(sheet: FilledSheet, { top, left }: Area): FilledCell | undefined {
  const cell = sheet.rowAt(top)?.cells.find(({ column }) => column === left);
  return cell && { sheet, row: top, cell };
}
