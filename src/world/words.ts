import { fromText, fromWhole, trimZeros, type Whole } from '../decimal/decimal.js';
import { type Figure, toFigure } from '../digits/figure.js';
import type { INRFormatPart, Writer } from '../digits/parts.js';
import { ledgerSuffix, MINUS, PLUS, signOf } from '../digits/sign.js';
import type { SpellingOptions } from '../format/settings/options.js';
import type { Settings } from '../format/settings/settings.js';
import { minorDigitsOf } from '../format/words/unit-names.js';
import { type Add, asFraction, currencyWordOf, wordOptions, writerOfPhrase } from '../format/words/words.js';
import { memoize } from '../memoize.js';
import { spellNumber } from '../rbnf/spell-number.js';
import { spellWhole } from '../rbnf/spell-whole.js';
import { choose } from './grammar.js';
import { type MoneyUnit, unitsOf } from './nouns.js';
import type { Speller } from './speller.js';

export const piecesOf = /* @__PURE__ */ memoize((template) => template.split(/(\{[01]\})/).filter(Boolean));

/** Words in the letter case that the language itself uses, unless `letterCase` asks for another. */
export function worldWords(speller: Speller, settings: Settings): Writer {
  const { options, places, precision, signDisplay } = settings;
  const compose = settings.style === 'currency' ? moneyComposer(speller, settings) : numberComposer(speller);
  const [opening = '', closing = ''] = wordOptions(options).only
    ? (speller.grammar.only?.split('{0}') ?? [])
    : [];
  const minus = spellNumber(speller.numbering, fromWhole(-1)).slice(
    0,
    -spellWhole(speller.numbering, 1).length,
  );

  return writerOfPhrase((value, take) => {
    let opens = true;
    const add: Add = (type, words) => {
      if (words === '') return;
      take(type, restyleInLocale(words, options, speller.tag, opens, type === 'literal'));
      opens = false;
    };
    const figure = toFigure(value, places, precision);
    const sign = signOf(figure, signDisplay);
    add('literal', opening);
    if (sign === MINUS && !options.ledger) add('minusSign', minus);
    if (sign === PLUS && !options.ledger) add('plusSign', '+');
    compose(add, figure);
    add('literal', closing);
    if (options.ledger) for (const part of ledgerSuffix(sign, options.ledger)) take(part.type, part.value);
  });
}

/** In title case a joining word stays small. */
export function restyleInLocale(
  words: string,
  { letterCase, hyphens }: SpellingOptions,
  tag: string,
  opens = true,
  joins = false,
): string {
  const text = hyphens === false ? words.replaceAll('-', ' ') : words;
  if (!letterCase) return text;
  const upper = (some: string): string => some.toLocaleUpperCase(tag);
  if (letterCase === 'upper') return upper(text);
  if (letterCase === 'lower') return text.toLocaleLowerCase(tag);
  // Georgian has capitals only for whole words.
  const initial = (letter: string): string => (/\p{sc=Georgian}/u.test(letter) ? letter : upper(letter));
  if (letterCase === 'title' && !joins) return text.replace(/(?<=^| )\p{Ll}/gu, initial);
  return opens ? text.replace(/^\p{Ll}/u, initial) : text;
}

function numberComposer(speller: Speller): (add: Add, figure: Figure) => void {
  return (add, { integer, fraction }) => {
    add(
      'integer',
      speller.checkWords(spellNumber(speller.numbering, fromText(`${integer}.${trimZeros(fraction, 0)}`))),
    );
  };
}

function moneyComposer(speller: Speller, settings: Settings): (add: Add, figure: Figure) => void {
  const { counted = [], and, whole = '' } = speller.grammar;
  const { zeroRupees, zeroPaise } = wordOptions({
    zeroRupees: speller.grammar.zeroRupees,
    ...settings.options,
  });
  const [major, minor] = unitsOf(speller, settings);
  const digits = minorDigitsOf(settings.currency);

  /** `givenNoun` stands in place of the unit's own name. */
  function addCounted(
    add: Add,
    type: INRFormatPart['type'],
    unit: MoneyUnit,
    count: Whole,
    givenNoun?: string,
  ): void {
    const words = speller.checkWords(spellWhole(unit.set, count));
    const noun = givenNoun ?? unit.names[speller.categoryOf(count)] ?? unit.names.other;
    // Arabic has a noun that means "two dinars". Any other noun needs its number.
    const wordings = givenNoun === undefined ? counted : counted.filter(({ write }) => write.includes('{0}'));
    const wording = noun === '' ? '{0}' : (choose(wordings, String(count), words, noun) ?? '{0} {1}');
    for (const piece of piecesOf(wording)) {
      if (piece === '{0}') add(type, words);
      else if (piece === '{1}') add('currency', noun);
      else add('literal', piece);
    }
  }

  return (add, { integer, fraction }) => {
    const minorDigits = trimZeros(fraction.padEnd(digits, '0'), digits);
    const hasMinor = Number(minorDigits) > 0;
    const named = minorDigits.length === digits ? minor : undefined;
    const saysMajor = integer > 0 || zeroRupees || !hasMinor || !named;
    const saysMinor = hasMinor || (zeroPaise && settings.currency.digits > 0);
    // Many of these languages have no "and" before the minor unit, or have it inside their numbers too.
    if (saysMajor) addCounted(add, 'integer', major, integer, currencyWordOf(settings.options, saysMinor));
    if (!saysMinor) {
      add('literal', whole);
      return;
    }
    if (saysMajor) add('literal', typeof and === 'string' ? and : (choose(and, minorDigits) ?? ''));
    if (named) addCounted(add, 'fraction', named, Number(minorDigits));
    else add('fraction', asFraction(minorDigits));
  };
}
