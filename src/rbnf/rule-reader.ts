import {
  abs,
  add,
  type Decimal,
  fromText,
  fromWhole,
  multiply,
  negate,
  splitDigits,
  toText,
  ZERO,
} from '../decimal/decimal.js';
import { divide } from '../decimal/round.js';
import { rangeError } from '../errors.js';
import type { RuleLocale } from './rule-locale.js';
import type { Rule, RulePart, RuleSet, Substitution } from './rules.js';
import { type Spellable, spellNumber } from './spell-number.js';
import { spellWhole } from './spell-whole.js';

/** What each kind of substitution in a rule was read as. */
type Shares = Partial<Record<Substitution['kind'], Decimal>>;
/** Gives the numbers that a piece of text may stand for. `undefined` accepts the piece without learning a number. */
type ReadShare = (part: Substitution, text: string) => (Decimal | undefined)[];

/** The numbers that one rule set spells as one text. */
interface RuleSetMatch {
  values: Decimal[];
  /** The depth at which it is being worked out; `Infinity` once it is final. */
  depth: number;
}

const MAX_STEPS = 1_000_000;
const MAX_DEPTH = 150;
const MAX_READINGS = 20;
const FRACTION_PLACES = 15;
/** A text with letters is tried as a pattern's figure, such as "1E3", only below this length. */
const SHORT_TEXT_LENGTH = 30;

/**
 * Runs rules backwards. Each rule proposes numbers for a piece of text, and a number counts only if the rule set
 * spells it as that very piece, so a reading is never wrong.
 */
export class RuleReader {
  private readonly known = new Map<RuleSet, Map<string, RuleSetMatch>>();
  private readonly literals = new Map<string, string>();
  private steps = 0;
  private depth = 0;
  /** The least depth of an unfinished reading that the present one has relied on. */
  private reliedOn = Infinity;

  /** `simplify` takes out of a text whatever is to be ignored in comparing it. */
  constructor(
    private readonly locale: RuleLocale,
    private readonly simplify: (text: string) => string,
  ) {}

  /** Every number that the rule set spells as this simplified text. */
  read(set: RuleSet, text: string): Spellable[] {
    const notFinite = [Infinity, -Infinity, NaN].filter((value) => this.spells(set, value, text));
    return [...notFinite, ...this.readFinite(set, text)];
  }

  private spells(set: RuleSet, value: Spellable, text: string): boolean {
    try {
      // A rule set may spell a number differently where another rule set calls it, so it is told if one did.
      const effort = { depth: this.depth > 1 ? 1 : 0, steps: 0 };
      return this.simplify(spellNumber(set, value, effort)) === text;
    } catch (error) {
      // A proposal may be a number that the rule set cannot spell.
      if (error instanceof RangeError && 'code' in error) return false;
      throw error;
    }
  }

  /**
   * Reads a text by one rule set, and remembers the result. Rules may lead back to a reading that is still being
   * worked out. Whatever relied on such an unfinished reading is provisional, and is not remembered.
   */
  private readFinite(set: RuleSet, text: string): Decimal[] {
    const known = this.known.get(set) ?? new Map<string, RuleSetMatch>();
    this.known.set(set, known);
    const earlier = known.get(text);
    if (earlier) {
      this.reliedOn = Math.min(this.reliedOn, earlier.depth);
      return earlier.values;
    }

    this.depth++;
    if (this.depth > MAX_DEPTH) throw tooMuchWork();
    const reading: RuleSetMatch = { values: [], depth: this.depth };
    known.set(text, reading);
    const outerReliedOn = this.reliedOn;
    this.reliedOn = Infinity;

    // A rule such as `11: >>;` comes back to the same text, and must then see what the other rules found.
    let countBefore: number;
    do {
      countBefore = reading.values.length;
      reading.values = this.findValues(set, text);
    } while (this.reliedOn <= this.depth && reading.values.length > countBefore);

    const isProvisional = this.reliedOn < this.depth;
    this.depth--;
    if (isProvisional) known.delete(text);
    reading.depth = Infinity;
    this.reliedOn = isProvisional ? Math.min(outerReliedOn, this.reliedOn) : outerReliedOn;
    return reading.values;
  }

  /** The numbers that the rules propose for a text, and that the rule set really spells as that text. */
  private findValues(set: RuleSet, text: string): Decimal[] {
    const proposals = [
      ...set.rules.flatMap((rule) => this.proposeByRule(rule, text)),
      ...this.proposeBySpecialRules(set, text),
    ];
    const distinct = [...new Map(proposals.map((value) => [toText(value), value])).values()];
    return distinct.filter((value) => this.spells(set, value, text)).slice(0, MAX_READINGS);
  }

  /** Reads a piece of text by the rule set or the pattern that a substitution names. */
  private readonly readShare = ({ target }: Substitution, text: string): Decimal[] => {
    if (typeof target !== 'function') return this.readFinite(target, text);
    const hasNoLetters = /^\P{L}+$/u.test(text);
    const figure = hasNoLetters || text.length < SHORT_TEXT_LENGTH ? this.locale.readFigure(text) : undefined;
    return figure && this.simplify(target(figure)) === text ? [figure] : [];
  };

  private proposeByRule(rule: Rule, text: string): Decimal[] {
    const { previous } = rule;
    if (rule.parts.some((part) => typeof part === 'string' && !text.includes(this.literal(part)))) return [];
    // Where a rule writes the whole number twice, as Irish does, one place may hold just a noun that agrees with it.
    const wholeParts = rule.parts.filter((part) => typeof part !== 'string' && part.kind === '=');
    const matches = (wholeParts.length > 0 ? wholeParts : [undefined]).flatMap((trusted) =>
      this.match(rule.parts, 0, text, (part, piece) => {
        if (part.kind === '=' && part !== trusted) return [undefined];
        return part.kind === '>' && part.tripled && previous
          ? this.proposeByRule(previous, piece)
          : this.readShare(part, piece);
      }),
    );
    return matches.map((shares) => joinShares(shares, rule));
  }

  private proposeBySpecialRules(set: RuleSet, text: string): Decimal[] {
    const readFractionShare: ReadShare = (part, piece) => {
      if (part.kind !== '>' || typeof part.target === 'function') return this.readShare(part, piece);
      return part.target === set
        ? this.readDigits(set, piece, part.tripled)
        : this.readFraction(part.target, piece);
    };
    const { '-x': negative, 'x.x': improper, '0.x': proper, 'x.0': other } = set.special;
    const negatives = negative ? this.match(negative, 0, text, this.readShare) : [];
    const fractions = [improper, proper, other].flatMap((parts) =>
      parts ? this.match(parts, 0, text, readFractionShare) : [],
    );
    return [
      ...negatives.map((shares) => negate(abs(shares['='] ?? shares['>'] ?? ZERO))),
      ...fractions.map((shares) => shares['='] ?? add(shares['<'] ?? ZERO, shares['>'] ?? ZERO)),
    ];
  }

  /** A fraction spelled digit by digit. The longest word that fits is taken each time. */
  private readDigits(set: RuleSet, text: string, isJoined: boolean): Decimal[] {
    const gap = isJoined ? '' : this.literal(' ');
    const digitWords = Array.from({ length: 10 }, (_, digit) => ({
      digit,
      word: this.literal(spellWhole(set, digit)) + gap,
    }));
    digitWords.sort((a, b) => b.word.length - a.word.length);

    let digits = '';
    let rest = text + gap;
    while (rest !== '') {
      const found = digitWords.find(({ word }) => rest.startsWith(word));
      if (!found?.word) return [];
      digits += String(found.digit);
      rest = rest.slice(found.word.length);
    }
    return [fromText(`0.${digits}`)];
  }

  /** Reads a fraction by a rule set whose base values are denominators. */
  private readFraction(set: RuleSet, text: string): Decimal[] {
    const readNumerator: ReadShare = (part, piece) => {
      const zero =
        part.tripled && typeof part.target !== 'function'
          ? this.literal(`${spellWhole(part.target, 0)} `)
          : '';
      let rest = piece;
      while (zero !== '' && rest.startsWith(zero) && rest !== zero) rest = rest.slice(zero.length);
      return this.readShare(part, rest).filter((value) => splitDigits(value)[1] === '');
    };
    return set.rules.flatMap(({ base, parts }) =>
      (base === 0 ? [] : this.match(parts, 0, text, readNumerator)).map((shares) =>
        divide(shares['<'] ?? fromWhole(1), fromWhole(base), FRACTION_PLACES, 'halfEven'),
      ),
    );
  }

  /** Every way in which the parts from `index` on can cover the text. */
  private match(parts: readonly RulePart[], index: number, text: string, readShare: ReadShare): Shares[] {
    this.steps++;
    if (this.steps > MAX_STEPS) throw tooMuchWork();
    const part = parts[index];
    if (part === undefined) return text === '' ? [{}] : [];
    if (typeof part === 'string' || part.kind === '$') {
      const forms = typeof part === 'string' ? [part] : [...new Set(part.forms)];
      return forms.flatMap((form) => {
        const literal = this.literal(form);
        return text.startsWith(literal)
          ? this.match(parts, index + 1, text.slice(literal.length), readShare)
          : [];
      });
    }

    // The substitution's piece may end wherever the next part's text occurs, and each such place is tried.
    const found: Shares[] = [];
    const next = parts[index + 1];
    const anchor = typeof next === 'string' ? this.literal(next) : '';
    let end = next === undefined ? text.length : text.indexOf(anchor);
    while (end >= 0 && found.length < MAX_READINGS) {
      // What follows is matched first: it is mostly plain text, which fails fast.
      for (const rest of this.match(parts, index + 1, text.slice(end), readShare)) {
        for (const value of readShare(part, text.slice(0, end)))
          found.push({ ...rest, [part.kind]: value ?? rest[part.kind] });
      }
      end = end < text.length ? text.indexOf(anchor, end + 1) : -1;
    }
    return found;
  }

  /** The simplified form of a rule's own text. */
  private literal(text: string): string {
    const simplified = this.literals.get(text) ?? this.simplify(text);
    this.literals.set(text, simplified);
    return simplified;
  }
}

/** The number that a rule would split into these shares. */
function joinShares(shares: Shares, rule: Rule): Decimal {
  if (shares['=']) return shares['='];
  const base = fromWhole(rule.base);
  if (!shares['<'] && !shares['>']) return base;
  const divisor = fromWhole(rule.divisor);
  const quotient = shares['<'] ?? divide(base, divisor, 0, 'trunc');
  return add(multiply(quotient, divisor), shares['>'] ?? ZERO);
}

function tooMuchWork(): RangeError {
  return rangeError('too-large', 'The text has too many possible readings under these rules');
}

/**
 * Takes letter case, spaces and hyphens out of a text, for a lenient reading.
 * A hyphen before a digit may be a minus sign, so it stays. Turkish dotless and dotted i count as one.
 */
export function loosen(text: string): string {
  return text
    .normalize('NFD')
    .toUpperCase()
    .replaceAll('I\u0307', 'I')
    .replace(/^\s*-(?=\p{Nd})/u, '−')
    .replace(/[\s\p{Cf}‐‑-]/gu, '');
}
