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
import { chooseTemplate, NUMBER_THEN_NOUN } from './grammar.js';
import { type MoneyUnit, unitsOf } from './nouns.js';
import type { Speller } from './speller.js';

/** Splits a template such as "{0} de {1}" into "{0}", " de " and "{1}". */
export const piecesOf = /* @__PURE__ */ memoize((template) => template.split(/(\{[01]\})/).filter(Boolean));

/** Words in the letter case that the language itself uses, unless `letterCase` asks for another. */
export function worldWords(speller: Speller, settings: Settings): Writer {
  const { options, places, precision, signDisplay } = settings;
  const compose = settings.style === 'currency' ? moneyComposer(speller, settings) : numberComposer(speller);
  const onlyTemplate = wordOptions(options).only ? speller.grammar.only : undefined;
  const [opening = '', closing = ''] = onlyTemplate?.split('{0}') ?? [];
  const minus = minusWord(speller);

  return writerOfPhrase((value, addAsIs) => {
    let isFirst = true;
    const add: Add = (type, words) => {
      if (words === '') return;
      const isJoiningWord = type === 'literal';
      addAsIs(type, restyleInLocale(words, options, speller.tag, isFirst, isJoiningWord));
      isFirst = false;
    };

    const figure = toFigure(value, places, precision);
    const sign = signOf(figure, signDisplay);
    add('literal', opening);
    if (sign === MINUS && !options.ledger) add('minusSign', minus);
    if (sign === PLUS && !options.ledger) add('plusSign', '+');
    compose(add, figure);
    add('literal', closing);
    if (options.ledger) for (const part of ledgerSuffix(sign, options.ledger)) addAsIs(part.type, part.value);
  });
}

/** The rules have no entry for the word alone, so it is what "minus one" has before "one". */
function minusWord({ numbering }: Speller): string {
  const minusOne = spellNumber(numbering, fromWhole(-1));
  const one = spellWhole(numbering, 1);
  return minusOne.slice(0, -one.length);
}

/**
 * Applies `letterCase` and `hyphens` to one piece of a phrase. In title case, a joining word such as "and" gets a
 * capital only if it is the first piece.
 */
export function restyleInLocale(
  words: string,
  { letterCase, hyphens }: SpellingOptions,
  tag: string,
  isFirst = true,
  isJoiningWord = false,
): string {
  const text = hyphens === false ? words.replaceAll('-', ' ') : words;
  if (!letterCase) return text;

  const upper = (letters: string): string => letters.toLocaleUpperCase(tag);
  if (letterCase === 'upper') return upper(text);
  if (letterCase === 'lower') return text.toLocaleLowerCase(tag);
  // Georgian uses capitals only for whole words, never for a first letter alone.
  const initial = (letter: string): string => (/\p{sc=Georgian}/u.test(letter) ? letter : upper(letter));
  if (letterCase === 'title' && !isJoiningWord) return text.replace(/(?<=^| )\p{Ll}/gu, initial);
  return isFirst ? text.replace(/^\p{Ll}/u, initial) : text;
}

function numberComposer(speller: Speller): (add: Add, figure: Figure) => void {
  return (add, { integer, fraction }) => {
    const number = fromText(`${integer}.${trimZeros(fraction, 0)}`);
    add('integer', speller.checkWords(spellNumber(speller.numbering, number)));
  };
}

function moneyComposer(speller: Speller, settings: Settings): (add: Add, figure: Figure) => void {
  const { numberWithNoun = [], and, afterWholeAmount = '' } = speller.grammar;
  const { zeroRupees, zeroPaise } = wordOptions({
    zeroRupees: speller.grammar.zeroRupees,
    ...settings.options,
  });
  const { major, minor } = unitsOf(speller, settings);
  const digits = minorDigitsOf(settings.currency);

  /** Adds a count with its unit's name, or with `givenNoun` in place of that name. */
  function addCounted(
    add: Add,
    type: INRFormatPart['type'],
    unit: MoneyUnit,
    count: Whole,
    givenNoun?: string,
  ): void {
    const words = speller.checkWords(spellWhole(unit.set, count));
    const noun = givenNoun ?? unit.names[speller.categoryOf(count)] ?? unit.names.other;
    // A template may omit the number, as Arabic has a noun that means "two dinars". A given noun needs its number.
    const wordings =
      givenNoun === undefined
        ? numberWithNoun
        : numberWithNoun.filter(({ template }) => template.includes('{0}'));
    const template =
      noun === '' ? '{0}' : (chooseTemplate(wordings, String(count), words, noun) ?? NUMBER_THEN_NOUN);

    for (const piece of piecesOf(template)) {
      if (piece === '{0}') add(type, words);
      else if (piece === '{1}') add('currency', noun);
      else add('literal', piece);
    }
  }

  return (add, { integer, fraction }) => {
    const minorDigits = trimZeros(fraction.padEnd(digits, '0'), digits);
    const hasMinor = Number(minorDigits) > 0;
    // With more decimals than the minor unit has, or with no name for it, they are written as a fraction.
    const minorUnit = minorDigits.length === digits ? minor : undefined;
    const saysMajor = integer > 0 || zeroRupees || !hasMinor || !minorUnit;
    const saysMinor = hasMinor || (zeroPaise && settings.currency.digits > 0);

    // The major unit needs a name if minor units follow. Many languages have no "and" between the two, or have
    // "and" inside their numbers too, so the two counts would run together.
    if (saysMajor) addCounted(add, 'integer', major, integer, currencyWordOf(settings.options, saysMinor));
    if (!saysMinor) {
      add('literal', afterWholeAmount);
      return;
    }

    if (saysMajor) add('literal', typeof and === 'string' ? and : (chooseTemplate(and, minorDigits) ?? ''));
    if (minorUnit) addCounted(add, 'fraction', minorUnit, Number(minorDigits));
    else add('fraction', asFraction(minorDigits));
  };
}
