// The second pass over the tokens, for those whose meaning depends on their neighbours. A rule may change the kind of
// a token, or extend it over the tokens that follow.
import { lastOf } from '../../older-runtimes.js';
import type { Lexicon } from './lexicon.js';
import { MAY_PRECEDE_INFLECTED, type Token, type TokenKind } from './tokens.js';

/** A token and its surroundings. */
interface TokenInContext {
  text: string;
  lexicon: Lexicon;
  /** All the tokens, as the first pass left them. */
  tokens: readonly Token[];
  token: Token;
  /** The position of `token` in `tokens`. */
  index: number;
  /** The earlier tokens, with the rules already applied. */
  before: readonly Token[];
}

/** Gives the token that replaces this one, or `undefined` to keep it. */
type Rule = (context: TokenInContext) => Token | undefined;

/** How many characters, or tokens, a rule may look ahead. */
const LOOK_AHEAD = 40;
/** Matches a ledger's "2,400=00". */
const PAISE_AFTER_EQUALS = /^[\d,]+=\d\d(?![\d=]|[.,]\d)/;
/** Matches the "7, 500" of "7, 500/-". */
const SPACED_GROUPS = /^\d{1,2}(, ?\d\d)*, ?\d{3}(\.\d\d)?(?= ?\/-)/;
/** Matches "RuPay" and "rupay card". */
const CARD_NETWORK = /^RuPay|^[Rr][Uu][Pp][Aa][Yy] +(?:[Cc][Aa][Rr][Dd]|[Dd]ebit|[Cc]redit)/;

const RULES: Partial<Record<TokenKind, Rule>> = {
  indian: joinIndianRupees,
  leadingRupee: judgeLeadingRupee,
  rupee: excludeCardNetwork,
  figure: joinBrokenFigure,
  word: tagInflectedWord,
};

export function joinTokens(text: string, tokens: readonly Token[], lexicon: Lexicon): Token[] {
  const joined: Token[] = [];
  let coveredUpTo = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.start < coveredUpTo) continue;
    const rule = RULES[token.kind];
    const result = rule?.({ text, tokens, index, token, before: joined, lexicon }) ?? token;
    joined.push(result);
    coveredUpTo = result.end;
  }
  return joined;
}

/** "Indian rupees" is one rupee mark. In "14 Indian players", "Indian" is an ordinary word. */
function joinIndianRupees({ token, tokens, index, text, lexicon }: TokenInContext): Token {
  const next = tokens[index + 1] as Token;
  const kind =
    next.kind === 'word' ? lexicon.lookUpInflected(text.slice(next.start, next.end))?.kind : next.kind;
  return kind === 'rupee' ? { ...token, kind, end: next.end } : { ...token, kind: 'word' };
}

/**
 * The Bengali টা is short for taka, and is also a suffix for counting things. It is a rupee mark at the start of the
 * text, or where a dot follows it and no figure comes before it.
 */
function judgeLeadingRupee({ token, tokens, index, before }: TokenInContext): Token {
  const isAbbreviation = tokens[index + 1]?.kind === 'dot' && lastOf(before)?.kind !== 'figure';
  return { ...token, kind: before.length === 0 || isAbbreviation ? 'rupee' : 'word' };
}

/** "Rupay" is a spelling of rupees, but RuPay is also a card network. */
function excludeCardNetwork({ token, text }: TokenInContext): Token | undefined {
  const isCardNetwork =
    token.end - token.start === 'RuPay'.length && CARD_NETWORK.test(textFrom(text, token));
  return isCardNetwork ? { ...token, kind: 'word' } : undefined;
}

/**
 * Makes one figure of a ledger's "2,400=00", and of the mistyped "Rs. 7, 500/-". These could also be an equation or
 * a list, so they are joined only after a rupee mark, with "=00", or where they are the whole text.
 */
function joinBrokenFigure({ token, tokens, index, text, before }: TokenInContext): Token | undefined {
  if (text[token.end] !== '=' && text[token.end] !== ',') return undefined;
  const rest = textFrom(text, token);
  const match = PAISE_AFTER_EQUALS.exec(rest) ?? SPACED_GROUPS.exec(rest);
  if (!match) return undefined;

  const [figure] = match;
  const isMarked = lastOf(before, lastOf(before)?.kind === 'dot' ? 1 : 0)?.kind === 'rupee';
  const isSure = isMarked || figure.endsWith('=00') || figure === text.trim();
  const end = token.start + figure.length;
  const endsWithToken = tokens.slice(index, index + LOOK_AHEAD).some((later) => later.end === end);
  return isSure && endsWithToken ? { ...token, end } : undefined;
}

/** An unknown word inside an amount may be a unit or a currency word with case endings, or an ending alone. */
function tagInflectedWord({ token, text, before, lexicon }: TokenInContext): Token | undefined {
  const previous = lastOf(before);
  if (!previous || !MAY_PRECEDE_INFLECTED.includes(previous.kind)) return undefined;
  const entry = lexicon.lookUpInflected(text.slice(token.start, token.end));
  if (!entry) return undefined;
  const isDetachedEnding = entry.kind === 'ending' && previous.end !== token.start;
  return isDetachedEnding ? undefined : { ...token, kind: entry.kind, power: entry.power, isInflected: true };
}

function textFrom(text: string, { start }: Token): string {
  return text.slice(start, start + LOOK_AHEAD);
}
