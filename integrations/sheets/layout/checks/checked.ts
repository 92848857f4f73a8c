// Puts a relation into the form that users see, with a rule such as "Total = Qty × Rate".
import type { NamedColumn, Proof } from '../../notes.js';
import { type Header, headingOf } from '../headers/header.js';
import { type Break, columnsOf, type Relation, type Tally, type SignedColumn } from './check.js';

/** A relation with the names of its columns, and the rows on which it fails. */
export interface CheckedRelation extends Proof {
  /** The result comes first. */
  columns: NamedColumn[];
  breaks: Break[];
}

export function toChecked({ relation, holds, broken, breaks }: Tally, header: Header): CheckedRelation {
  const nameOf = (index: number): string => headingOf(header, index).name;
  return {
    kind: relation.kind,
    columns: columnsOf(relation).map((index) => ({ index, name: nameOf(index) })),
    rule: `${nameOf(relation.result.column)} = ${writeTerms(relation, nameOf)}`,
    holds,
    broken,
    breaks,
  };
}

/** Writes the right-hand side of a rule. */
function writeTerms(relation: Relation, nameOf: (index: number) => string): string {
  if (relation.kind === 'total') return 'the sum of its entries';
  if (relation.kind === 'product') {
    const product = relation.terms.map(({ column }) => nameOf(column)).join(' × ');
    return relation.isPercentage ? `${product} ÷ 100` : product;
  }

  const addedFirst = [...relation.terms].sort((a, b) => b.sign - a.sign);
  const terms = addedFirst.map((term) => `${operatorOf(term)} ${nameOf(term.column)}`).join(' ');
  if (relation.kind === 'sum') return terms.replace(/^\+ /, '');
  return `the one ${relation.isNewestFirst ? 'below' : 'above'} ${terms}`;
}

function operatorOf({ sign, sides }: SignedColumn): string {
  if (sides) return '±';
  return sign > 0 ? '+' : '−';
}
