// Reads an amount in words in a world language. It works out which amounts the text might be, writes each of them
// in words, and keeps the one that comes out as the same text. So it may fail to read a text, but never misreads
// one.
//
// All texts are compared after `loosen`, which drops letter case, spaces and hyphens.
import { add, type Decimal, fromText, fromWhole, negate, shift, toText, ZERO } from '../decimal/decimal.js';
import { joinParts, type Writer } from '../digits/parts.js';
import type { Settings } from '../format/settings/settings.js';
import { minorDigitsOf } from '../format/words/unit-names.js';
import { loosen, RuleReader } from '../rbnf/rule-reader.js';
import type { RuleSet } from '../rbnf/rules.js';
import { NUMBER_THEN_NOUN } from './grammar.js';
import { type MoneyUnit, unitsOf } from './nouns.js';
import type { Speller } from './speller.js';
import { piecesOf, worldWords } from './words.js';

/** A longer text is not read. */
const MAX_LENGTH = 600;
/** The words of every count of minor units are listed in advance, up to this many digits. */
const MAX_MINOR_DIGITS = 3;
/** Any count of major units that is written out. Its words are cut off again, to leave those around it. */
const SAMPLE_COUNT = 5;

/** The words on either side of a number, or of a whole amount. */
interface Frame {
  before: string;
  after: string;
}

/** Reads what `worldWords` writes, in any letter case and spacing. */
export function wordsReader(speller: Speller, given: Settings): (text: string) => Decimal | undefined {
  const minorDigits = minorDigitsOf(given.currency);
  const settings = { ...given, precision: { ...given.precision, maxFraction: minorDigits } };
  const writers = writersOfEveryStyle(speller, settings);

  const { major } = unitsOf(speller, settings);
  const majorFrames = framesOfUnit(speller, major);
  const sampleWriter = writerWith(speller, settings, { ledger: undefined });
  const minorEndings = listMinorEndings(sampleWriter, minorDigits);
  const minusFrame = { before: loosen(sampleWriter.parts(-SAMPLE_COUNT)[0]?.value ?? ''), after: '' };
  const onlyFrame = toFrame(speller.grammar.only ?? '');

  /** The counts that words such as "five euros" may state. */
  function readMajor(reader: RuleReader, words: string): Decimal[] {
    return majorFrames.flatMap(({ before, after }) => {
      if (!words.startsWith(before) || !words.includes(after)) return [];
      return readNumber(reader, major.set, words.slice(before.length, words.lastIndexOf(after)));
    });
  }

  /** Every amount that words without a sign may state. Most of them are wrong, and are dropped by the caller. */
  function proposeSizes(reader: RuleReader, words: string): Decimal[] {
    // A count of 0, 1 or 2 may have no number word: Arabic has a noun that means "two dinars".
    const wholes = [ZERO, fromText('1'), fromText('2'), ...readMajor(reader, words)];
    return minorEndings.flatMap((ending, count) => {
      if (count === 0) return wholes;
      const minor = shift(fromWhole(count), -minorDigits);
      if (words.endsWith(ending)) {
        const majors = [...wholes, ...readMajor(reader, words.slice(0, -ending.length))];
        return majors.map((whole) => add(whole, minor));
      }
      // The words may be minor units alone, without the "and" that the ending starts with.
      return ending.endsWith(words) ? [minor] : [];
    });
  }

  return (original) => {
    const text = loosen(original);
    if (text.length > MAX_LENGTH) return undefined;

    const reader = new RuleReader(speller.locale, loosen);
    const withoutSide = settings.options.ledger ? text.replace(/[CD]R$/, '') : text;
    const unsigned = strip(strip(withoutSide, onlyFrame), minusFrame);
    const amounts = proposeSizes(reader, unsigned)
      .flatMap((size) => [size, negate(size)])
      .filter((amount) => writers.some((writer) => loosen(writer.text(amount)) === text));

    // Text that is no amount of money may still be a plain number.
    const found = amounts.length > 0 ? amounts : readNumber(reader, speller.numbering, text);
    const isUnambiguous = new Set(found.map(toText)).size === 1;
    return isUnambiguous ? found[0] : undefined;
  };
}

function writerWith(speller: Speller, settings: Settings, overrides: Settings['options']): Writer {
  return worldWords(speller, { ...settings, options: { ...settings.options, ...overrides } });
}

/** A writer for each combination of the options that add or drop words. */
function writersOfEveryStyle(speller: Speller, settings: Settings): Writer[] {
  const writers: Writer[] = [];
  for (const zeroRupees of [true, false]) {
    for (const zeroPaise of [true, false]) {
      for (const only of [true, false])
        writers.push(writerWith(speller, settings, { zeroRupees, zeroPaise, only }));
    }
  }
  return writers;
}

/** The words that can stand around a count of this unit: each form of its name, in each of the language's templates. */
function framesOfUnit({ grammar }: Speller, unit: MoneyUnit): Frame[] {
  const templates = (grammar.numberWithNoun ?? []).map(({ template }) => template);
  return [...templates, NUMBER_THEN_NOUN].flatMap((template) =>
    Object.values(unit.names).map((noun) => {
      const pieces = piecesOf(template).map((piece) => (piece === '{1}' ? noun : piece));
      return toFrame(pieces.join(''));
    }),
  );
}

/** Splits a template at its `{0}`. */
function toFrame(template: string): Frame {
  const [before = '', after = ''] = template.split('{0}').map(loosen);
  return { before, after };
}

/** What follows the major units, for each count of minor units. In English, item 50 would be "and fifty cents". */
function listMinorEndings(writer: Writer, minorDigits: number): string[] {
  return Array.from({ length: 10 ** Math.min(minorDigits, MAX_MINOR_DIGITS) }, (_, count) => {
    const parts = writer.parts(add(fromWhole(SAMPLE_COUNT), shift(fromWhole(count), -minorDigits)));
    // The major unit's name may come before or after its count.
    const countIndex = parts.findIndex(({ type }) => type === 'integer');
    const nameIndex = parts.findIndex(({ type }) => type === 'currency');
    return loosen(joinParts(parts.slice(Math.max(countIndex, nameIndex) + 1)));
  });
}

/** The finite values that a rule set would spell as these words. */
function readNumber(reader: RuleReader, set: RuleSet, words: string): Decimal[] {
  return reader.read(set, words).filter((value) => typeof value !== 'number');
}

/** The text inside a frame, or all of it if it does not have that frame. */
function strip(text: string, { before, after }: Frame): string {
  if (!text.startsWith(before) || !text.endsWith(after)) return text;
  return text.slice(before.length, text.length - after.length);
}
