// A ready document, before it is written as HTML for the screen and the printer, or as a Word file.

/** A tag of the mail merge, without its braces. */
export interface TagSpan {
  tag: string;
}

/** Words and tags. A line end in the words starts a new line. */
export type Spans = (string | TagSpan)[];

export interface Paragraph {
  kind: 'paragraph';
  style: 'firm' | 'title' | 'party' | 'line' | 'body' | 'signature';
  spans: Spans;
}

/** Blocks side by side. `isLetterhead` draws a rule below them. */
export interface Halves {
  kind: 'halves';
  left: Lines;
  right: Lines;
  isLetterhead?: boolean;
}

export interface LineColumn {
  heading: string;
  spans: Spans;
  /** Its share of the table's width. */
  width: number;
  /** Figures stand on the right. Default: text. */
  holds?: 'amounts' | 'quantities';
}

export interface LineTable {
  kind: 'lines';
  columns: LineColumn[];
  /** The list whose items each give a row. Without it, the table has one row. */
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

/** The blocks, where the condition holds. */
export function when<Kind extends LetterBlock>(
  condition: string,
  blocks: Kind[],
  otherwise: Kind[] = [],
): (Kind | BlockTag)[] {
  const rest: (Kind | BlockTag)[] = otherwise.length > 0 ? [{ kind: 'tag', tag: 'else' }, ...otherwise] : [];
  return [{ kind: 'tag', tag: `#if ${condition}` }, ...blocks, ...rest, { kind: 'tag', tag: '/if' }];
}
