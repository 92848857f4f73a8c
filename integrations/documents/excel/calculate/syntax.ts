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

/** It is `undefined` for a formula that the parser does not take. */
export const treeOf = memoizeByObject((formula: Formula): { tree?: AstExpression } => {
  try {
    return { tree: parse(formula.tokens) };
  } catch {
    return {};
  }
});

/** The factors of `D6*E6/100`, the E6 of `D6*E6/200` for half of a tax, and that of `100+E6`. */
export function operandsBesideHundred({
  operator,
  arguments: [left, right],
}: BinaryExpression): AstExpression[] {
  const isOneOf = (node: AstExpression | undefined, ...numbers: unknown[]): boolean =>
    node?.type === 'Literal' && numbers.includes(node.value);
  if (!left || !right) return [];
  if (operator === '/' && isOneOf(right, 100, 200)) return factorsOf(left);
  return operator === '+' && isOneOf(left, 100) ? [right] : [];
}

function factorsOf(node: AstExpression): AstExpression[] {
  return node.type === 'BinaryExpression' && node.operator === '*'
    ? node.arguments.flatMap(factorsOf)
    : [node];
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
    return new Reference(
      plan,
      written,
      range,
      { use: 'cover', isAddend: true },
      isOwnRow ? home : { ...home, sheet: undefined },
    );
  }
}
