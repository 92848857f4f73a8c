// A formula's tree, with the cells that each name of a table in it stands for.
import {
  type AstExpression,
  type BinaryExpression,
  parse,
  parseStructRef,
  type ReferenceIdentifier,
} from '@borgar/fx/xlsx';
import { memoizeByObject } from '../../../../src/memoize.js';
import { References } from '../../../sheets/restate/formulas/references.js';
import type { TemplateBook } from '../read/template-book.js';
import type { TemplateCell } from '../read/template-sheet.js';
import type { Formula } from '../references/formula.js';
import { Reference } from '../references/reference.js';
import { nameOfCall } from '../references/usage.js';

/** It is `undefined` for a formula that the parser does not take. */
export const treeOf = memoizeByObject((formula: Formula): { tree?: AstExpression } => {
  try {
    return { tree: parse(formula.tokens) };
  } catch {
    return {};
  }
});

/** The factors of `D6*E6/100` and `D6/100*E6`, also with 200 for half of a tax, and the E6 of `100+E6` and `100-E6`. */
export const operandsBesideHundred = memoizeByObject((node: BinaryExpression): AstExpression[] => {
  const isOneOf = (one: AstExpression, ...numbers: unknown[]): boolean =>
    one.type === 'Literal' && numbers.includes(one.value);
  if (node.operator === '+' || node.operator === '-')
    return node.arguments.some((one) => isOneOf(one, 100)) ? node.arguments : [];
  const { factors, divisors } = splitProduct(node);
  return divisors.some((one) => isOneOf(one, 100, 200)) ? factors : [];
});

function splitProduct(node: AstExpression): { factors: AstExpression[]; divisors: AstExpression[] } {
  const isProduct = node.type === 'BinaryExpression' && node.operator === '*';
  if (isProduct || (node.type === 'CallExpression' && nameOfCall(node) === 'SUMPRODUCT')) {
    // An argument that is left empty is `null`.
    const parts = node.arguments.filter(Boolean).map(splitProduct);
    return {
      factors: parts.flatMap(({ factors }) => factors),
      divisors: parts.flatMap(({ divisors }) => divisors),
    };
  }
  if (node.type !== 'BinaryExpression' || node.operator !== '/') return { factors: [node], divisors: [] };
  const [dividend, divisor] = node.arguments as [AstExpression, AstExpression];
  const { factors, divisors } = splitProduct(dividend);
  return { factors, divisors: [...divisors, divisor] };
}

/** Finds the cells of references such as `Items[Amount]`, which are written as they are and so need no moving. */
export class TableReferences {
  private readonly finder: References;
  private readonly known = new Map<ReferenceIdentifier, Reference | undefined>();

  constructor(private readonly book: TemplateBook) {
    this.finder = new References(book.workbook);
  }

  find(node: ReferenceIdentifier, formula: Formula, cell: TemplateCell): Reference | undefined {
    if (!this.known.has(node)) this.known.set(node, this.read(node.value, formula, cell));
    return this.known.get(node);
  }

  private read(written: string, { home }: Formula, { row, column }: TemplateCell): Reference | undefined {
    const sheet = this.book.sheets.find(({ name }) => name === home.sheet?.name)?.worksheet;
    const area = sheet && home.row === row ? this.finder.areaOf(written, { sheet, row, column }) : undefined;
    const plan = home.book.sheets.find(({ name }) => name === area?.sheet);
    if (!area || !plan) return undefined;
    const isOwnRow = parseStructRef(written)?.sections?.includes('this row') === true;
    const range = { ...area, top: area.top - 1, bottom: area.bottom - 1 };
    return new Reference(plan, written, range, 'cover', isOwnRow ? home : { ...home, sheet: undefined });
  }
}
