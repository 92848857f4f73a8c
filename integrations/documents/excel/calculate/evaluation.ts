// One formula, as it is worked out for one cell.
import type { AstExpression, BinaryExpression, CallExpression, ReferenceIdentifier } from '@borgar/fx/xlsx';
import { quote } from '../../../../src/errors.js';
import type { Area } from '../../../sheets/read/cells/address.js';
import { figureOfText } from '../../data/figures.js';
import type { FormulaDoubt } from '../../describe-formula-note.js';
import type { FilledSheet } from '../filled-document.js';
import type { Formula } from '../references/formula.js';
import { COMPARISON_SIGNS } from '../references/treatments.js';
import { nameOfCall } from '../references/usage.js';
import { type CellReader, type FilledCell, placeOfCell } from './cell-reader.js';
import { FUNCTIONS, OPERATORS } from './functions.js';
import { combineGrids, gridOf, oneValue } from './grids.js';
import { operandsBesideHundred, treeOf } from './syntax.js';
import { type Argument, asNumber, type FormulaValue, type Grid, NoResult, UNKNOWN } from './values.js';

/** An argument that is left empty is `null`. */
type Node = AstExpression | null | undefined;

interface SheetAreas {
  sheet: FilledSheet;
  areas: Area[];
}

/** These work out only some of their arguments. */
const CHOOSING = ['IFS', 'IFNA', 'SWITCH', 'CHOOSE', 'LET'];
/** These take the figures of their first range that meet some criteria. */
const PICKING_FIGURES = ['SUMIFS', 'AVERAGEIFS', 'MINIFS', 'MAXIFS'];
/** A name may be defined by others, and even by itself. */
const DEEPEST_NAME = 8;

export class Evaluation {
  /** `formula` is the cell's own, or that of a name which lies `depth` names deep in it. */
  constructor(
    private readonly formula: Formula,
    private readonly at: FilledCell,
    private readonly cells: CellReader,
    private readonly depth = 0,
  ) {}

  run(): FormulaValue {
    return this.evaluate(treeOf(this.formula).tree);
  }

  private evaluate(node: Node): FormulaValue {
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
        this.checkIsNoPercentage(node.arguments[0]);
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
    for (const operand of operandsBesideHundred(node)) this.checkIsNoPercentage(operand);
    const [left, right] = this.evaluateAll(node.arguments);
    if (!operator) throw UNKNOWN;
    if (COMPARISON_SIGNS.includes(node.operator)) this.checkComparable(node.operator, [left, right]);
    return operator(left, right);
  }

  /** The "27" of `LEFT(A1,2)` is not a state's code 27, and the text "2" is more than any number. */
  private checkComparable(operator: string, values: readonly FormulaValue[]): void {
    const text = values.find((value) => typeof value === 'string');
    const number = values.find((value) => typeof value === 'number');
    if (text === undefined || number === undefined) return;
    // Text that spells another number is rightly unequal, as a long code is to the 0 of `A1=0`.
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
    // Its result is not known. Its range is still read, since reading warns of each figure that is text.
    if (PICKING_FIGURES.includes(name)) this.toArgument(node.arguments[0]).cells('sum');
    if (!CHOOSING.includes(name)) this.evaluateAll(node.arguments);
    throw UNKNOWN;
  }

  /** It goes on past a node whose value is not known, since the others may have a fault that must be told. */
  private evaluateAll(nodes: readonly Node[]): FormulaValue[] {
    let failure: NoResult | undefined;
    const values = nodes.map((node) => {
      try {
        return this.evaluate(node);
      } catch (error) {
        if (!(error instanceof NoResult)) throw error;
        // An error is certain only where nothing before it is unknown.
        if (!failure || (error.text !== undefined && error.shown === undefined)) failure = error;
        return undefined;
      }
    });
    if (failure) throw failure;
    return values;
  }

  private toArgument(node: Node): Argument {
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
      grid: () => this.gridOf(node, true),
    };
  }

  /** Works out an operator for each cell of its ranges, as SUMPRODUCT does. */
  private gridOf(node: Node, isWholeArgument = false): Grid {
    if (this.areasOf(node)) {
      const { sheet, area } = this.oneArea(node);
      return gridOf(area, this.cells.valuesIn(sheet, area, this.at, isWholeArgument ? 'sum' : undefined));
    }
    if (node?.type === 'UnaryExpression' && node.operator === '-')
      return combineGrids(oneValue(0), this.gridOf(node.arguments[0]), OPERATORS['-']);
    if (node?.type !== 'BinaryExpression') return oneValue(this.evaluate(node));
    return combineGrids(
      this.gridOf(node.arguments[0]),
      this.gridOf(node.arguments[1]),
      OPERATORS[node.operator],
    );
  }

  private valueOfReference(node: ReferenceIdentifier): FormulaValue {
    const named = this.ofName(node);
    if (named) return named.run();
    const { sheet, area } = this.oneArea(node);
    if (area.top < area.bottom || area.left < area.right) throw UNKNOWN;
    const found = cellAt(sheet, area);
    return found && this.cells.valueOf(found);
  }

  /** A rate that came as 18% is 0.18, and a formula that divides it by 100 was written for 18. */
  private checkIsNoPercentage(node: Node): void {
    if (node?.type !== 'ReferenceIdentifier' || node.kind !== 'range') return;
    const { sheet, area } = this.oneArea(node);
    const first = cellAt(sheet, area);
    const content = first && sheet.contentAt(first.row, first.cell);
    if (first && content?.kind === 'number' && content.isPercentage)
      this.warn('percentage-twice', placeOfCell(first));
  }

  private oneArea(node: Node): { sheet: FilledSheet; area: Area } {
    const found = this.areasOf(node);
    if (found?.areas.length !== 1) throw UNKNOWN;
    return { sheet: found.sheet, area: found.areas[0] as Area };
  }

  /** It gives `undefined` for what is no reference, such as a name for a calculation. */
  private areasOf(node: Node): SheetAreas | undefined {
    if (node?.type !== 'ReferenceIdentifier') return undefined;
    const named = this.ofName(node);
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

  private ofName({ kind, value }: ReferenceIdentifier): Evaluation | undefined {
    const { document, plan } = this.at.sheet;
    const formula = kind === 'name' ? document.template.names.find(value, plan)?.formula : undefined;
    if (!formula) return undefined;
    if (formula.hasRelativeColumn || this.depth >= DEEPEST_NAME) throw UNKNOWN;
    return new Evaluation(formula, this.at, this.cells, this.depth + 1);
  }
}

/** The first cell of an area. It gives `undefined` where the file does not have it. */
function cellAt(sheet: FilledSheet, { top, left }: Area): FilledCell | undefined {
  const cell = sheet.rowAt(top)?.cells.find(({ column }) => column === left);
  return cell && { sheet, row: top, cell };
}
