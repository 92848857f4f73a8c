import { PAISA_DIGITS } from '../../currency/currency.js';
import type { ReadingContext } from '../reading-context.js';
import { type Excerpt, Refusal } from '../refusal.js';
import { joinTokens } from './join-tokens.js';
import type { DecimalSeparator } from './read-figure.js';
import { inCurrency, withWesternUnits } from './retag.js';
import { type Token, tokenize, type TokenKind } from './tokens.js';

/** The options that say how a figure is to be read. */
export interface FigureOptions {
  /**
   * The number of decimals to assume in a figure that has no decimal point and no unit. With 2, "12345" is read as
   * 123.45. Default 0.
   */
  defaultDecimals?: number;
  /** The decimal separator. By default it is a point, and a figure that may have a decimal comma is refused. */
  decimalSeparator?: DecimalSeparator;
  /**
   * Which side of a ledger is positive. With this option, `Cr` at the end means credit. Without it, `Cr` means
   * crore.
   */
  ledger?: 'credit' | 'debit';
}

/** Forwards or backwards through the tokens. */
export type Direction = 1 | -1;

export interface CursorOptions extends FigureOptions, ReadingContext {
  /** Whether a refusal may name the `tolerant` option, which `/lite` lacks. */
  offersTolerant?: boolean;
}

/**
 * The tokens of a text, and a position among them. The readers look around with `peek` and move on with `take`. An
 * `offset` counts tokens from the position: 0 is the next token to be read, and -1 is the one before it.
 */
export class Cursor {
  readonly tokens: readonly Token[];
  /** Whether other text may stand around the amount. */
  readonly inProse: boolean;
  index = 0;

  constructor(
    readonly text: string,
    readonly options: CursorOptions,
    textKind: 'one-amount' | 'prose',
  ) {
    const { isWestern, otherCurrency, lexicon } = options;
    const joined = joinTokens(text, tokenize(text, lexicon), lexicon);
    const tokens = isWestern ? withWesternUnits(text, joined) : joined;
    this.tokens = otherCurrency ? inCurrency(text, tokens, otherCurrency) : tokens;
    this.inProse = textKind === 'prose';
  }

  /** The number of decimals that the minor unit stands for. */
  get minorDigits(): number {
    return this.options.otherCurrency?.minorDigits ?? PAISA_DIGITS;
  }

  /** The token at this offset. Before the start or after the end of the text, it gives the `end` token. */
  peek(offset = 0): Token {
    const index = this.index + offset;
    const isInText = index >= 0 && index < this.tokens.length;
    return this.tokens[isInText ? index : this.tokens.length - 1] as Token;
  }

  /** The token at this index, wherever the cursor is. */
  tokenAt(index: number): Token {
    return this.peek(index - this.index);
  }

  /** The text of the token at this index, wherever the cursor is. */
  wordAt(index: number): string {
    return this.word(index - this.index);
  }

  /** Moves past the next token if it is of this kind, and tells whether it did. */
  take(kind: TokenKind): boolean {
    if (this.peek().kind !== kind) return false;
    this.index++;
    return true;
  }

  /** Whether the token at this offset follows the one before it with no space between them. */
  touches(offset = 0): boolean {
    return (
      this.index + offset > 0 &&
      this.peek(offset - 1).end === this.peek(offset).start &&
      this.peek(offset).kind !== 'end'
    );
  }

  /** The white space between the token at this offset and the one before it. */
  gapBefore(offset = 0): string {
    return this.text.slice(this.peek(offset - 1).end, this.peek(offset).start);
  }

  /** The text of the token at this offset. */
  word(offset = 0): string {
    const { start, end } = this.peek(offset);
    return this.text.slice(start, end);
  }

  /** The start and the text of a token, for a refusal. Default: the next token. */
  place({ start, end }: Token = this.peek()): Excerpt {
    return { start, word: this.text.slice(start, end) };
  }

  /** Makes the refusal for the next token, which is a mark of another currency or a percent sign. */
  refuseForeign(): Refusal {
    const { otherCurrency } = this.options;
    const problem = `is not ${otherCurrency?.code ?? 'rupees'}`;
    if (otherCurrency || this.word() === '%') return this.refuse('unreadable', problem);
    return new Refusal('unreadable', this.place(), problem, {
      option: 'currency',
      text: 'the currency option reads another',
    });
  }

  /** Makes a refusal about a token, for the caller to throw or return. Default: the next token. */
  refuse(code: Refusal['code'], problem: string, token?: Token): Refusal {
    return new Refusal(code, this.place(token), problem);
  }
}
