// The parts that the ready documents share. Their tags name the sheet's own columns, so that a downloaded template
// can be filled from that sheet as it is. A part whose column the sheet lacks is an empty list.
import { inBrackets } from '../../documents/tags/tag.js';
import {
  type LetterBlock,
  type LineColumn,
  type Lines,
  paragraph,
  type Spans,
  type SumLine,
  type TagSpan,
  when,
} from './blocks.js';
import type { EveryLine, FieldColumns, FieldName, ReadyKind } from './fields.js';
import { WORDING_PLACEHOLDERS, type Firm, type LetterWording } from './firm.js';
import type { SheetColumn } from './guess-columns.js';

/** All that a ready document is made from. */
export interface Design {
  kind: ReadyKind;
  firm: Firm;
  wording: LetterWording;
  columns: readonly SheetColumn[];
  chosen: FieldColumns;
  /** Whether a document is made from a group of rows, and not from a single row. */
  isGrouped: boolean;
  pricesIncludeTax: boolean;
  roundsTotal: boolean;
  everyLine: EveryLine;
}

/** Matches "[the amount]" and "[Due Date]". */
const PLACEHOLDER = /\[([^[\]\n]+)\]/;
/** Matches "Balance", but neither "balance" nor "Due Date". */
const CAPITALISED_WORD = /^[A-Z][A-Za-z]*$/;

/**
 * A column's name as it is written in a tag: `Balance` or `[Due Date]`. A name in lower case gets brackets too,
 * since it might be taken for a helper or a keyword.
 */
export function operand(column: string): string {
  return CAPITALISED_WORD.test(column) ? column : inBrackets(column);
}

/** A column's name as a string in a tag, such as the `"Rate"` of `price="Rate"`. */
export function quoted(column: string): string {
  return `"${column.replaceAll('"', '\\"')}"`;
}

/**
 * The tag that prints a column's cell. A date is printed as "05 Dec 2026", since its own format may put the month
 * first.
 */
export function cellOf({ columns }: Design, column: string): TagSpan {
  const holdsDates = columns.some(({ name, holdsDates }) => name === column && holdsDates);
  return { tag: holdsDates ? `date ${operand(column)} "dd mmm yyyy"` : operand(column) };
}

/** A line with the field's cell, where the sheet has that column and the cell is filled. */
export function lineOf(design: Design, field: FieldName, label = ''): Lines {
  const column = design.chosen[field];
  return column ? when(operand(column), [paragraph('line', label, cellOf(design, column))]) : [];
}

export function textColumn(design: Design, field: FieldName, heading: string, width: number): LineColumn[] {
  const column = design.chosen[field];
  return column ? [{ heading, spans: [cellOf(design, column)], width }] : [];
}

export function amountColumn(column: string | undefined, heading: string): LineColumn[] {
  return column ? [figureColumn(heading, operand(column), 16)] : [];
}

/** A column that prints the expression `value` as an amount. The rupee sign is in its heading, and not in its cells. */
export function figureColumn(heading: string, value: string, width: number): LineColumn {
  return { heading: `${heading} (₹)`, spans: [{ tag: `inr ${value} symbol=""` }], width, holds: 'amounts' };
}

export function letterhead({ firm, wording }: Design): LetterBlock {
  const gstin = firm.gstin ? `GSTIN ${firm.gstin.toUpperCase()}` : '';
  const lines = [firm.address, gstin, firm.contact].filter(Boolean);
  return {
    kind: 'halves',
    isLetterhead: true,
    left: [
      paragraph('firm', firm.name || 'Your firm’s name'),
      ...lines.map((line) => paragraph('line', line)),
    ],
    right: [paragraph('title', wording.title)],
  };
}

export function addressee(design: Design, label: string): Lines {
  return [
    paragraph('line', label),
    paragraph('party', cellOf(design, design.chosen.party ?? '')),
    ...lineOf(design, 'address'),
  ];
}

export function sumLine(label: string, value: string): SumLine {
  return { kind: 'sum', label, spans: [{ tag: `inr ${value}` }] };
}

/** `total` is the expression for the document's amount, such as `(inrSum rows "Balance")`. */
export function totalAndWords(label: string, total: string): LetterBlock[] {
  return [{ ...sumLine(label, total), isTotal: true }, paragraph('body', 'In words: ', wordsOf(total))];
}

export function howToPay({ firm }: Design): LetterBlock[] {
  return firm.payment ? [paragraph('body', `Pay to: ${firm.payment}`)] : [];
}

export function signature({ firm }: Design): LetterBlock {
  return paragraph('signature', `For ${firm.name}\n\n\nAuthorised signatory`);
}

/** The user's wording, as a paragraph for each line, with a tag in the place of each placeholder. */
export function paragraphsOf(text: string, design: Design, total: string): LetterBlock[] {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  return lines.map((line) => {
    // Splitting by a pattern with a group puts the name of each placeholder at an odd index.
    const pieces = line.split(PLACEHOLDER);
    const spans: Spans = pieces.map((piece, place) =>
      place % 2 === 0 ? piece : (tagOfPlaceholder(piece, design, total) ?? `[${piece}]`),
    );
    return paragraph('body', ...spans);
  });
}

/** The placeholders in the wording that name nothing, and so are printed as they are. */
export function findUnknownPlaceholders(design: Design): string[] {
  const { opening, closing } = design.wording;
  const names = `${opening}\n${closing}`.split(PLACEHOLDER).filter((_, place) => place % 2 === 1);
  return names.filter((name) => !tagOfPlaceholder(name, design, ''));
}

function tagOfPlaceholder(placeholder: string, design: Design, total: string): TagSpan | undefined {
  const wanted = placeholder.trim().toLowerCase();
  if (wanted === WORDING_PLACEHOLDERS.name) return cellOf(design, design.chosen.party ?? '');
  if (wanted === WORDING_PLACEHOLDERS.amount) return { tag: `inr ${total}` };
  if (wanted === WORDING_PLACEHOLDERS.words) return wordsOf(total);
  const column = design.columns.find(({ name }) => name.toLowerCase() === wanted);
  if (!column) return undefined;
  return column.isAmount ? { tag: `inr ${operand(column.name)}` } : cellOf(design, column.name);
}

function wordsOf(total: string): TagSpan {
  return { tag: `inrWords ${total} words="cheque"` };
}
