// A token's meaning may depend on its neighbours. Each rule settles one kind of token, or joins it to the next.
import type { Lexicon } from './lexicon.js';
import type { Token, TokenKind } from './tokens.js';

/** `before` is settled already, and `index` is the token's place in `tokens`. */
interface Spot {
  text: string;
  tokens: readonly Token[];
  index: number;
  token: Token;
  before: readonly Token[];
  lexicon: Lexicon;
}

const NEARBY = 40;
const PAISE_AFTER_EQUALS = /^[\d,]+=\d\d(?![\d=]|[.,]\d)/;
const SPACED_GROUPS = /^\d{1,2}(, ?\d\d)*, ?\d{3}(\.\d\d)?(?= ?\/-)/;
const CARD_NETWORK = /^RuPay|^[Rr][Uu][Pp][Aa][Yy] +(?:[Cc][Aa][Rr][Dd]|[Dd]ebit|[Cc]redit)/;

const RULES: Partial<Record<TokenKind, (spot: Spot) => Token | undefined>> = {
  // "Indian rupees" is one mark, and "14 Indian players" has none.
  indian({ token, tokens, index, text, lexicon }) {
    const next = tokens[index + 1] as Token;
    const kind =
      next.kind === 'word' ? lexicon.lookUpInflected(text.slice(next.start, next.end))?.kind : next.kind;
    return kind === 'rupee' ? { ...token, kind, end: next.end } : { ...token, kind: 'word' };
  },
  // টা opens an amount only as an abbreviation, and never after a figure.
  leadingRupee({ token, tokens, index, before }) {
    const opens =
      before.length === 0 || (tokens[index + 1]?.kind === 'dot' && last(before)?.kind !== 'figure');
    return { ...token, kind: opens ? 'rupee' : 'word' };
  },
  rupee: ({ token, text }) =>
    token.end - token.start === 5 && CARD_NETWORK.test(textFrom(text, token))
      ? { ...token, kind: 'word' }
      : undefined,
  // A ledger's "2,400=00", and a typist's "Rs. 7, 500/-". Without the mark, they may be a sum or a list.
  figure({ token, tokens, index, text, before }) {
    if (text[token.end] !== '=' && text[token.end] !== ',') return undefined;
    const isMarked = last(before, last(before)?.kind === 'dot' ? 2 : 1)?.kind === 'rupee';
    const rest = textFrom(text, token);
    const [figure] = PAISE_AFTER_EQUALS.exec(rest) ?? SPACED_GROUPS.exec(rest) ?? [];
    const isSure = isMarked || figure?.endsWith('=00') || figure === text.trim();
    const end = token.start + (figure?.length ?? 0);
    const endsWithToken = tokens.slice(index, index + NEARBY).some((later) => later.end === end);
    return isSure && endsWithToken ? { ...token, end } : undefined;
  },
  word({ token, text, before, lexicon }) {
    const previous = last(before);
    if (!previous || !['figure', 'unit', 'closer'].includes(previous.kind)) return undefined;
    const entry = lexicon.lookUpInflected(text.slice(token.start, token.end));
    if (!entry || (entry.kind === 'ending' && previous.end !== token.start)) return undefined;
    return { ...token, kind: entry.kind, power: entry.power, isInflected: true };
  },
};

export function joinTokens(text: string, tokens: readonly Token[], lexicon: Lexicon): Token[] {
  const settled: Token[] = [];
  let end = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.start < end) continue;
    const joined = RULES[token.kind]?.({ text, tokens, index, token, before: settled, lexicon }) ?? token;
    settled.push(joined);
    ({ end } = joined);
  }
  return settled;
}

function last(tokens: readonly Token[], count = 1): Token | undefined {
  return tokens[tokens.length - count];
}

function textFrom(text: string, { start }: Token): string {
  return text.slice(start, start + NEARBY);
}
