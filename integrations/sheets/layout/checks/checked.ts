import type { NamedColumn, Proof } from '../../notes.js';
import { type Header, headingOf } from '../headers/header.js';
import { type Break, columnsOf, type Relation, type Tally, type SignedColumn } from './check.js';

/** A relation as it is shown: with the names of its columns, and how it fared. */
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

function writeTerms(relation: Relation, nameOf: (index: number) => string): string {
  if (relation.kind === 'total') return 'the sum of its entries';
  const names = relation.terms.map(({ column }) => nameOf(column));
  if (relation.kind === 'product') return names.join(' × ') + (relation.isPercentage ? ' ÷ 100' : '');
  const writeTerm = ({ column, sign, sides }: SignedColumn): string =>
    `${sides ? '±' : sign > 0 ? '+' : '−'} ${nameOf(column)}`;
  const terms = [...relation.terms]
    .sort((a, b) => b.sign - a.sign)
    .map(writeTerm)
    .join(' ');
  if (relation.kind === 'sum') return terms.replace(/^\+ /, '');
  return `the one ${relation.isNewestFirst ? 'below' : 'above'} ${terms}`;
}
