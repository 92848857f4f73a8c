// The parts that the ready documents share. Their tags name the sheet's own columns, so a downloaded template works as it is.
import { inBrackets } from '../../documents/tags/tag.js';
import {
  type LetterBlock,
  type LineColumn,
  type Lines,
  paragraph,
  type Spans,
  type TagSpan,
  when,
} from './blocks.js';
import type { EveryLine, FieldColumns, FieldName, ReadyKind } from './fields.js';
import { BLANKS, type Firm, type LetterWording } from './firm.js';
import type { SheetColumn } from './guess-columns.js';

/** All that a ready document is made from. */
export interface Design {
  kind: ReadyKind;
  firm: Firm;
  wording: LetterWording;
  columns: readonly SheetColumn[];
  chosen: FieldColumns;
  isGrouped: boolean;
  pricesHoldTax: boolean;
  roundsTotal: boolean;
  everyLine: EveryLine;
}

/** Matches "[the amount]" and "[Due Date]". */
const BLANK = /\[([^[\]\n]+)\]/;

/** A column's name as an operand. A name in lower case might be taken for a helper or a keyword. */
export function operand(column: string): string {
  return /^[A-Z][A-Za-z]*$/.test(column) ? column : inBrackets(column);
}

/** A column's name as an option of a helper. */
export function quoted(column: string): string {
  return `"${column.replaceAll('"', '\\"')}"`;
}

/** What a cell shows. A date cell gets its month's name, since its own format may put the month first. */
export function cellOf({ columns }: Design, column: string): TagSpan {
  const holdsDates = columns.some(({ name, holdsDates }) => name === column && holdsDates);
  return { tag: holdsDates ? `date ${operand(column)} "dd mmm yyyy"` : operand(column) };
}

export function figuresOf(value: string): TagSpan {
  return { tag: `inr ${value} symbol=""` };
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
  return column
    ? [{ heading: `${heading} (₹)`, spans: [figuresOf(operand(column))], width: 16, holds: 'amounts' }]
    : [];
}

export function letterhead({ firm, wording }: Design): LetterBlock {
  const lines = [firm.address, firm.gstin && `GSTIN ${firm.gstin.toUpperCase()}`, firm.contact].filter(
    Boolean,
  );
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

/** `total` is the operand of the document's amount. */
export function totalAndWords(label: string, total: string): LetterBlock[] {
  return [
    { kind: 'sum', label, spans: [{ tag: `inr ${total}` }], isTotal: true },
    paragraph('body', 'In words: ', wordsOf(total)),
  ];
}

export function howToPay({ firm }: Design): LetterBlock[] {
  return firm.payment ? [paragraph('body', `Pay to: ${firm.payment}`)] : [];
}

export function signature({ firm }: Design): LetterBlock {
  return paragraph('signature', `For ${firm.name}\n\n\nAuthorised signatory`);
}

/** The user's own words, a paragraph for each line, with their blanks filled. */
export function paragraphsOf(text: string, design: Design, total: string): LetterBlock[] {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  return lines.map((line) => {
    // Splitting by a pattern with a group puts the name of each blank at an odd place.
    const pieces = line.split(BLANK);
    const spans: Spans = pieces.map((piece, place) =>
      place % 2 === 0 ? piece : (fillBlank(piece, design, total) ?? `[${piece}]`),
    );
    return paragraph('body', ...spans);
  });
}

/** The blanks of the wording that name nothing, and so stay as they are. */
export function findUnknownBlanks(design: Design): string[] {
  const { opening, closing } = design.wording;
  const names = `${opening}\n${closing}`.split(BLANK).filter((_, place) => place % 2 === 1);
  return names.filter((name) => !fillBlank(name, design, ''));
}

function fillBlank(blank: string, design: Design, total: string): TagSpan | undefined {
  const wanted = blank.trim().toLowerCase();
  if (wanted === BLANKS.name) return cellOf(design, design.chosen.party ?? '');
  if (wanted === BLANKS.amount) return { tag: `inr ${total}` };
  if (wanted === BLANKS.words) return wordsOf(total);
  const column = design.columns.find(({ name }) => name.toLowerCase() === wanted);
  if (!column) return undefined;
  return column.isAmount ? { tag: `inr ${operand(column.name)}` } : cellOf(design, column.name);
}

function wordsOf(total: string): TagSpan {
  return { tag: `inrWords ${total} words="cheque"` };
}
