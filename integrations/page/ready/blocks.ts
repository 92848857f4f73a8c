// The blocks that a ready document is built from. A ready document is a statement, an invoice or a receipt whose
// template the page writes itself. The same blocks are written as HTML for the screen and the printer, and as a
// Word file for the download.

/** A tag of the mail merge, without its braces. */
export interface TagSpan {
  tag: string;
}

/** Plain text and tags, in order. A line break in the text starts a new line. */
export type Spans = (string | TagSpan)[];

export interface Paragraph {
  kind: 'paragraph';
  style: 'firm' | 'title' | 'party' | 'line' | 'body' | 'signature';
  spans: Spans;
}

/** Two columns of paragraphs, side by side. `isLetterhead` draws a line below them. */
export interface Halves {
  kind: 'halves';
  left: Lines;
  right: Lines;
  isLetterhead?: boolean;
}

/** A column of a `LineTable`. */
export interface LineColumn {
  heading: string;
  spans: Spans;
  /** Its width, relative to the other columns of the table. */
  width: number;
  /** Amounts and quantities are aligned to the right. Default: text. */
  holds?: 'amounts' | 'quantities';
}

/** The table of a document's lines, such as the bills of a statement or the items of an invoice. */
export interface LineTable {
  kind: 'lines';
  columns: LineColumn[];
  /** The name of the list that `#each` loops over, with a row for each item. Without it, the table has one row. */
  list: string | undefined;
}

/** A label and an amount, set to the right below the lines. */
export interface SumLine {
  kind: 'sum';
  label: string;
  spans: Spans;
  isTotal?: boolean;
}

/** A tag that opens or closes a block of the merge, such as `#if igst`. */
export interface BlockTag extends TagSpan {
  kind: 'tag';
}

/** Paragraphs, some of which may depend on a condition. */
export type Lines = (Paragraph | BlockTag)[];

export type LetterBlock = Paragraph | Halves | LineTable | SumLine | BlockTag;

export function paragraph(style: Paragraph['style'], ...spans: Spans): Paragraph {
  return { kind: 'paragraph', style, spans };
}

/** Wraps blocks in the tags `#if`, `else` and `/if`. */
export function when<Kind extends LetterBlock>(
  condition: string,
  blocks: Kind[],
  otherwise: Kind[] = [],
): (Kind | BlockTag)[] {
  const rest: (Kind | BlockTag)[] = otherwise.length > 0 ? [{ kind: 'tag', tag: 'else' }, ...otherwise] : [];
  return [{ kind: 'tag', tag: `#if ${condition}` }, ...blocks, ...rest, { kind: 'tag', tag: '/if' }];
}
