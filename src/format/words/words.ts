import type { Value } from '../../decimal/amount.js';
import { trimZeros, type Whole } from '../../decimal/decimal.js';
import { inflect, type Noun } from '../../locales/language-pack.js';
import type { RuleSet } from '../../rbnf/rules.js';
import { spellWhole } from '../../rbnf/spell-whole.js';
import { type Figure, toFigure } from '../../digits/figure.js';
import type { LongOptions } from '../settings/options.js';
import type { INRFormatPart, Writer } from '../../digits/parts.js';
import type { Settings } from '../settings/settings.js';
import { ledgerSuffix, MINUS, signOf, UNSIGNED } from '../../digits/sign.js';
import { isRestyled, restyle, spellingOf } from './spelling.js';
import { minorDigitsOf, unitNames } from './unit-names.js';

/** Takes the pieces of a phrase in order, so that text and parts come from the same code. */
export type Add = (type: INRFormatPart['type'], words: string) => void;

/** Adds the words of a rounded figure, without its sign. */
type Composer = (add: Add, figure: Figure) => void;

/** The options of words, with the defaults that a cheque changes. */
export function wordOptions(
  options: LongOptions,
): Required<Pick<LongOptions, 'words' | 'only' | 'zeroRupees' | 'zeroPaise'>> {
  const cheque = options.words === 'cheque';
  const { only = cheque, zeroRupees = !cheque, zeroPaise = false } = options;
  return { words: cheque ? 'cheque' : true, only, zeroRupees, zeroPaise };
}

/** "One Thousand Rupees and Fifty Paise", or with `style: 'decimal'` "One Thousand Point Five". */
export function wordsWriter(settings: Settings): Writer {
  const { options, places, precision, signDisplay } = settings;
  const { phrases } = settings.pack;
  const composeAmount = settings.style === 'currency' ? moneyComposer(settings) : numberComposer(settings);
  // The phrase for "only" has {0} where the amount stands, as in "{0} Only".
  const [opening = '', closing = ''] = wordOptions(options).only ? phrases.only.split('{0}') : [];

  function compose(value: Value, take: Add): void {
    let opens = true;
    const addRestyled: Add = (type, words) => {
      take(type, restyle(words, options, opens));
      opens = false;
    };
    const add = isRestyled(options) ? addRestyled : take;
    const figure = toFigure(value, places, precision);
    const sign = signOf(figure, signDisplay);
    if (opening !== '') add('literal', opening);
    if (sign !== UNSIGNED && !options.ledger) {
      add(sign === MINUS ? 'minusSign' : 'plusSign', sign === MINUS ? phrases.minus : phrases.plus);
      add('literal', ' ');
    }
    composeAmount(add, figure);
    if (closing !== '') add('literal', closing);
    if (options.ledger) for (const part of ledgerSuffix(sign, options.ledger)) take(part.type, part.value);
  }
  return writerOfPhrase(compose);
}

/** A writer whose text and parts both come from one function, which adds a phrase's pieces in order. */
export function writerOfPhrase(compose: (value: Value, add: Add) => void): Writer {
  return {
    text(value) {
      let text = '';
      compose(value, (_, words) => {
        text += words;
      });
      return text;
    },
    parts(value) {
      const parts: INRFormatPart[] = [];
      compose(value, (type, words) => parts.push({ type, value: words }));
      return parts;
    },
  };
}

/** The digits after the point, as a cheque writes them where they have no name: "50/100". */
export function asFraction(digits: string): string {
  return `${digits}/1${'0'.repeat(digits.length)}`;
}

/** Composes a plain number, such as "Twelve Point Three Four". */
function numberComposer({
  pack,
  options,
}: Settings): (add: Add, number: Pick<Figure, 'integer' | 'fraction'>) => void {
  const { cardinal } = spellingOf(pack, options);
  return (add, { integer, fraction }) => {
    add('integer', spellWhole(cardinal, integer));
    if (fraction === '') return;
    add('literal', ' ');
    add('decimal', pack.phrases.point);
    add('literal', ' ');
    add('fraction', Array.from(fraction, (digit) => spellWhole(cardinal, Number(digit))).join(' '));
  };
}

/** Whether the currency's name opens the phrase, as in "Rupees Five Only". */
function nameComesFirst({ pack, options }: Settings): boolean | undefined {
  return options.words === 'cheque' && pack.phrases.chequeCurrencyFirst;
}

/** The rule set for the count of rupees. */
export function majorRules(settings: Settings): RuleSet {
  const { cardinal, beforeNoun } = spellingOf(settings.pack, settings.options);
  return nameComesFirst(settings) ? cardinal : beforeNoun;
}

/**
 * The word that replaces the currency's name, if any. `needsName` is true where only that name separates the rupees from
 * the paise: without it, the Hindi for 500.50 would read as 550 paise.
 */
export function currencyWordOf({ currencyWord }: LongOptions, needsName: boolean): string | undefined {
  const word = currencyWord?.trim();
  return word === '' && needsName ? undefined : word;
}

/** Composes money: the major unit, such as rupees, and then the minor unit, such as paise. */
function moneyComposer(settings: Settings): Composer {
  const { pack, options, currency } = settings;
  const { beforeNoun } = spellingOf(pack, options);
  const { zeroRupees, zeroPaise } = wordOptions(options);
  const [major, minorName] = unitNames(settings);
  const digits = minorDigitsOf(currency);
  const composeNumber = numberComposer(settings);
  const rules = majorRules(settings);
  const and = pack.phrases.and === '' ? ' ' : ` ${pack.phrases.and} `;

  function addMajor(add: Add, count: Whole, needsName: boolean): void {
    const comesFirst = nameComesFirst(settings);
    const name = currencyWordOf(options, needsName) ?? inflect(major, count === 1 && !comesFirst);
    if (name !== '' && comesFirst) {
      add('currency', name);
      add('literal', ' ');
    }
    add('integer', spellWhole(rules, count));
    if (name !== '' && !comesFirst) {
      add('literal', ' ');
      add('currency', name);
    }
  }

  /** `finer` holds the digits beyond the minor unit, as in a unit price of ₹1.2345. */
  function addMinor(add: Add, minor: Noun, count: Whole, finer: string): void {
    const addAsFraction: Add = (type, text) => {
      add(type === 'literal' ? type : 'fraction', text);
    };
    if (finer === '') add('fraction', spellWhole(beforeNoun, count));
    else composeNumber(addAsFraction, { integer: count, fraction: finer });
    add('literal', ' ');
    add('currency', inflect(minor, count === 1 && finer === ''));
  }

  return (add, { integer, fraction }) => {
    const minorDigits = fraction.slice(0, digits).padEnd(digits, '0');
    const minorCount = Number(minorDigits);
    const finer = trimZeros(fraction.slice(digits), 0);

    const hasMinor = minorCount > 0 || finer !== '';
    const saysMajor = integer > 0 || zeroRupees || !hasMinor || !minorName;
    const saysMinor = hasMinor || (zeroPaise && currency.digits > 0);

    if (saysMajor) addMajor(add, integer, saysMinor && pack.phrases.and === '');
    if (!saysMinor) return;
    if (saysMajor) add('literal', and);
    if (minorName) addMinor(add, minorName, minorCount, finer);
    else add('fraction', asFraction(minorDigits + finer));
  };
}
