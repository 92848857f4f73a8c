// Reads the inside of one tag, and puts brackets around the names of columns that Handlebars would not take bare.
import { type Names, straighten } from './names.js';
import { inBrackets } from './tag.js';
import { USAGES } from './usage.js';

export interface TagText {
  /** With its brackets, and without braces. */
  inner: string;
  /** Where the closing braces start, and where they end. */
  innerEnd: number;
  end: number;
}

/** What makes a tag open or close a block, or call a partial: the "#" of `{{#each rows}}`. */
const SIGIL = /\s*(#[>*]?|[/^&>*])?\s*/y;
const STRING = /"(?:\\"|[^"])*"|'(?:\\'|[^'])*'/y;
const BRACKETED = /\[((?:\\\]|[^\]])*)\]/y;
/** Matches "../", "@root." and "row.", which may stand before a name. */
const PATH_START = /(?:\.\.\/)+|@?\w+\./y;
const WORD = /[\p{L}\p{M}\p{N}_-]+|[^]/uy;

export class TagReader {
  private readonly straight: string;

  constructor(
    private readonly text: string,
    private readonly names: Names,
  ) {
    this.straight = straighten(text);
  }

  /** Reads from `start` up to the sticky pattern `closing`. It gives `undefined` where the tag is not closed. */
  read(start: number, closing: RegExp): TagText | undefined {
    const blanks = this.matchAt(/\s*/y, start)?.[0] ?? '';
    const whole = this.nameAt(start + blanks.length, closing, true);
    const [sigilText = '', sigil = ''] = whole ? [blanks] : (this.matchAt(SIGIL, start) ?? []);
    const head = start + sigilText.length;
    let inner = sigil;
    let index = head;
    let mayBeName = true;
    while (index < this.text.length) {
      const closed = this.matchAt(closing, index);
      if (closed) return { inner: inner.trimEnd(), innerEnd: index, end: index + closed[0].length };
      const name: string | undefined = mayBeName ? this.nameAt(index, closing, index === head) : undefined;
      const [piece, length]: [string, number] =
        name === undefined ? this.pieceAt(index, mayBeName) : [inBrackets(name), name.length];
      if (['{', '}', '"'].includes(piece)) return undefined;
      // Handlebars wants a space in `#if(gt a b)`.
      const followsHelper = piece === '(' && USAGES.has(/\w*$/.exec(inner)?.[0] ?? '');
      inner += followsHelper ? ' (' : piece;
      index += length;
      mayBeName = name === undefined && /[\s=./]$/.test(piece);
    }
    return undefined;
  }

  /** The first word of a tag may be a helper, so a name that starts there must be the whole tag. */
  private nameAt(index: number, closing: RegExp, mustClose: boolean): string | undefined {
    return this.names.startingAt(this.straight, index, (end) => {
      const blanks = this.matchAt(/\s*/y, end)?.[0] ?? '';
      if (this.matchAt(closing, end + blanks.length)) return true;
      return !mustClose && (blanks !== '' || this.text[end] === ')');
    });
  }

  /** The next piece of the tag, and how long it is in the text. Within a word, an apostrophe starts no string. */
  private pieceAt(index: number, isAtStart: boolean): [piece: string, length: number] {
    const [bracketed, typed = ''] = this.matchAt(BRACKETED, index) ?? [];
    if (bracketed !== undefined) {
      const name = this.names.find(typed);
      return [name === undefined ? bracketed : inBrackets(name), bracketed.length];
    }
    const patterns = isAtStart ? [STRING, PATH_START, WORD] : [WORD];
    const [piece = ''] = patterns.map((pattern) => this.matchAt(pattern, index)).find(Boolean) ?? [];
    return [piece, piece.length];
  }

  private matchAt(pattern: RegExp, index: number): RegExpExecArray | undefined {
    pattern.lastIndex = index;
    return pattern.exec(this.text) ?? undefined;
  }
}
