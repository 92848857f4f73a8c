import type { ReadingContext } from '../reading-context.js';
import { type Excerpt, Refusal } from '../refusal.js';
import { joinTokens } from './join-tokens.js';
import type { DecimalSeparator } from './read-figure.js';
import { inCurrency, withWesternUnits } from './retag.js';
import { type Token, tokenize, type TokenKind } from './tokens.js';

export interface FigureOptions {
  /** With no decimal point and no unit, divide by 10 to this power. */
  defaultDecimals?: number;
  decimalSeparator?: DecimalSeparator;
  /** The positive side. With it, a last `Cr` is credit; without, crore. */
  ledger?: 'credit' | 'debit';
}

export interface CursorOptions extends FigureOptions, ReadingContext {
  /** Whether a refusal may name the `tolerant` option, which `/lite` lacks. */
  offersTolerant?: boolean;
}

/** A position among the tokens of a text. */
export class Cursor {
  readonly tokens: readonly Token[];
  index = 0;

  constructor(
    readonly text: string,
    readonly options: CursorOptions,
    /** Whether other text may stand around the amount. */
    readonly inProse: boolean,
  ) {
    const { isWestern, otherCurrency, lexicon } = options;
    const joined = joinTokens(text, tokenize(text, lexicon), lexicon);
    const tokens = isWestern ? withWesternUnits(text, joined) : joined;
    this.tokens = otherCurrency ? inCurrency(text, tokens, otherCurrency) : tokens;
  }

  get minorDigits(): number {
    return this.options.otherCurrency?.minorDigits ?? 2;
  }

  /** The token `offset` places on. Outside the text it is the `end` token. */
  peek(offset = 0): Token {
    const index = this.index + offset;
    return this.tokens[index >= 0 && index < this.tokens.length ? index : this.tokens.length - 1] as Token;
  }

  /** The token at this index, wherever the cursor is. */
  tokenAt(index: number): Token {
    return this.peek(index - this.index);
  }

  wordAt(index: number): string {
    return this.word(index - this.index);
  }

  take(kind: TokenKind): boolean {
    if (this.peek().kind !== kind) return false;
    this.index++;
    return true;
  }

  /** Whether the token `offset` places on stands right against the one before it. */
  touches(offset = 0): boolean {
    return (
      this.index + offset > 0 &&
      this.peek(offset - 1).end === this.peek(offset).start &&
      this.peek(offset).kind !== 'end'
    );
  }

  /** The white space between the token `offset` places on and the one before it. */
  gapBefore(offset = 0): string {
    return this.text.slice(this.peek(offset - 1).end, this.peek(offset).start);
  }

  /** The text of the token `offset` places on. */
  word(offset = 0): string {
    return this.place(this.peek(offset)).word;
  }

  place({ start, end }: Token = this.peek()): Excerpt {
    return { start, word: this.text.slice(start, end) };
  }

  /** For the token at hand, which marks another currency. */
  refuseForeign(): Refusal {
    const { otherCurrency } = this.options;
    const problem = `is not ${otherCurrency?.code ?? 'rupees'}`;
    if (otherCurrency || this.word() === '%') return this.refuse('unreadable', problem);
    return new Refusal('unreadable', this.place(), problem, {
      option: 'currency',
      text: 'the currency option reads another',
    });
  }

  refuse(code: Refusal['code'], problem: string, token?: Token): Refusal {
    return new Refusal(code, this.place(token), problem);
  }
}
