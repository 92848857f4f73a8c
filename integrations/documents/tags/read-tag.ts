// Reads the content of one tag, and puts brackets around the known names that Handlebars needs them for. So the user
// may write `{{inr Amount Due}}` for `{{inr [Amount Due]}}`.
import { type Names, straighten } from './names.js';
import { inBrackets } from './tag.js';
import { USAGES } from './usage.js';

export interface TagText {
  /** The content with brackets added, and without the braces. */
  inner: string;
  /** Where the closing braces start, and where they end. */
  innerEnd: number;
  end: number;
}

/** A word, a sign, a string or a name within a tag. */
interface TagToken {
  /** What Handlebars gets for it. */
  source: string;
  /** Its length as the user typed it. */
  length: number;
}

/** What makes a tag open or close a block, or call a partial: the "#" of `{{#each rows}}`. */
const SIGIL = /\s*(#[>*]?|[/^&>*])?\s*/y;
/** Matches `"dd mmm"` and `'dd mmm'`. */
const STRING = /"(?:\\"|[^"])*"|'(?:\\'|[^'])*'/y;
/** Matches `[Due Date]`. */
const BRACKETED = /\[((?:\\\]|[^\]])*)\]/y;
/** Matches "../", "@root." and "row.", which may stand before a name. */
const PATH_START = /(?:\.\.\/)+|@?\w+\./y;
/** Matches a word, or else any one character. */
const WORD = /[\p{L}\p{M}\p{N}_-]+|[^]/uy;
const BLANKS = /\s*/y;
/**
 * Matches the end of a token after which an operand may start: a space, the "=" of an option, or a path's "." or "/".
 */
const BEFORE_OPERAND = /[\s=./]$/;
/** A stray brace or an unpaired quotation mark shows that the tag is not closed properly. */
const STRAY_SIGNS = ['{', '}', '"'];

export class TagReader {
  private readonly straight: string;

  constructor(
    private readonly text: string,
    private readonly names: Names,
  ) {
    this.straight = straighten(text);
  }

  /** Reads from `start` up to the sticky pattern `closing`. It returns `undefined` if the tag is not closed. */
  read(start: number, closing: RegExp): TagText | undefined {
    const { sigil, contentStart } = this.readSigil(start, closing);
    let inner = sigil;
    let index = contentStart;
    let mayStartOperand = true;
    while (index < this.text.length) {
      const closed = this.matchAt(closing, index);
      if (closed) return { inner: inner.trimEnd(), innerEnd: index, end: index + closed[0].length };

      const name: string | undefined = mayStartOperand
        ? this.nameAt(index, closing, index === contentStart)
        : undefined;
      const token: TagToken =
        name === undefined
          ? this.tokenAt(index, mayStartOperand)
          : { source: inBrackets(name), length: name.length };
      if (STRAY_SIGNS.includes(token.source)) return undefined;

      // Handlebars needs a space before the bracket in `#if(gt a b)`.
      if (token.source === '(' && endsWithHelper(inner)) inner += ' ';
      inner += token.source;
      index += token.length;
      mayStartOperand = name === undefined && BEFORE_OPERAND.test(token.source);
    }
    return undefined;
  }

  /**
   * Reads the sigil and the blanks around it. A tag that is just a known name, such as `{{# of days}}`, has no sigil.
   */
  private readSigil(start: number, closing: RegExp): { sigil: string; contentStart: number } {
    const afterBlanks = this.skipBlanks(start);
    if (this.nameAt(afterBlanks, closing, true)) return { sigil: '', contentStart: afterBlanks };
    const [withBlanks = '', sigil = ''] = this.matchAt(SIGIL, start) ?? [];
    return { sigil, contentStart: start + withBlanks.length };
  }

  /**
   * The known name that starts at `index` and needs brackets. With `mustClose`, it must run to the end of the tag. That
   * is for the tag's first word, which may be a helper instead.
   */
  private nameAt(index: number, closing: RegExp, mustClose: boolean): string | undefined {
    return this.names.startingAt(this.straight, index, (end) => {
      const afterBlanks = this.skipBlanks(end);
      if (this.matchAt(closing, afterBlanks)) return true;
      return !mustClose && (afterBlanks > end || this.text[end] === ')');
    });
  }

  /**
   * The token at `index`. A string is read only where an operand may start, so an apostrophe within a word opens none.
   */
  private tokenAt(index: number, mayStartOperand: boolean): TagToken {
    const [bracketed, typed = ''] = this.matchAt(BRACKETED, index) ?? [];
    if (bracketed !== undefined) {
      const name = this.names.find(typed);
      return { source: name === undefined ? bracketed : inBrackets(name), length: bracketed.length };
    }
    const patterns = mayStartOperand ? [STRING, PATH_START, WORD] : [WORD];
    const [source = ''] = patterns.map((pattern) => this.matchAt(pattern, index)).find(Boolean) ?? [];
    return { source, length: source.length };
  }

  private skipBlanks(index: number): number {
    return index + (this.matchAt(BLANKS, index)?.[0].length ?? 0);
  }

  private matchAt(pattern: RegExp, index: number): RegExpExecArray | undefined {
    pattern.lastIndex = index;
    return pattern.exec(this.text) ?? undefined;
  }
}

function endsWithHelper(text: string): boolean {
  const [lastWord = ''] = /\w*$/.exec(text) ?? [];
  return USAGES.has(lastWord);
}
