// Proposes amounts for a text, and keeps the one that is written as that very text. So a reading is never wrong.
import { add, type Decimal, fromText, fromWhole, negate, shift, toText, ZERO } from '../decimal/decimal.js';
import { joinParts } from '../digits/parts.js';
import type { Settings } from '../format/settings/settings.js';
import { minorDigitsOf } from '../format/words/unit-names.js';
import { loosen, RuleReader } from '../rbnf/rule-reader.js';
import type { RuleSet } from '../rbnf/rules.js';
import { unitsOf } from './nouns.js';
import type { Speller } from './speller.js';
import { piecesOf, worldWords } from './words.js';

const MAX_LENGTH = 600;

/** Reads what `worldWords` writes, in any letter case and spacing. */
export function wordsReader(speller: Speller, settings: Settings): (text: string) => Decimal | undefined {
  const { counted = [], only = '' } = speller.grammar;
  const digits = minorDigitsOf(settings.currency);
  const precision = { ...settings.precision, maxFraction: digits };
  const variant = (more: Settings['options']): Settings => ({
    ...settings,
    precision,
    options: { ...settings.options, ...more },
  });
  const writers = [true, false].flatMap((zeroRupees) =>
    [true, false].flatMap((zeroPaise) =>
      [true, false].map((says) => worldWords(speller, variant({ zeroRupees, zeroPaise, only: says }))),
    ),
  );
  const [major] = unitsOf(speller, settings);
  const frames = [...counted.map(({ write }) => write), '{0} {1}'].flatMap((template) =>
    Object.values(major.names).map((noun) =>
      piecesOf(template)
        .map((piece) => (piece === '{1}' ? noun : piece))
        .join('')
        .split('{0}')
        .map(loosen),
    ),
  );
  const sample = worldWords(speller, variant({ ledger: undefined }));
  const afterMajor = (count: number): string => {
    const parts = sample.parts(add(fromWhole(5), shift(fromWhole(count), -digits)));
    const ends = ['integer', 'currency'].map((type) => parts.findIndex((part) => part.type === type));
    return loosen(joinParts(parts.slice(Math.max(...ends) + 1)));
  };
  const tails = Array.from({ length: 10 ** Math.min(digits, 3) }, (_, count) => afterMajor(count));
  const minus = loosen(sample.parts(-5)[0]?.value ?? '');
  const [opening = '', closing = ''] = only.split('{0}').map(loosen);

  return (given) => {
    const text = loosen(given);
    if (text.length > MAX_LENGTH) return undefined;
    const reader = new RuleReader(speller.locale, loosen);
    const read = (set: RuleSet, words: string): Decimal[] =>
      reader.read(set, words).filter((value) => typeof value !== 'number');
    const bare = strip(
      strip(settings.options.ledger ? text.replace(/[CD]R$/, '') : text, opening, closing),
      minus,
      '',
    );
    const readHead = (head: string): Decimal[] =>
      frames.flatMap(([before = '', after = '']) =>
        head.startsWith(before) && head.includes(after)
          ? read(major.set, head.slice(before.length, head.lastIndexOf(after)))
          : [],
      );

    // A count of 0, 1 or 2 may be left unsaid.
    const wholes = [ZERO, fromText('1'), fromText('2'), ...readHead(bare)];
    const sizes = tails.flatMap((tail, count) => {
      const minor = shift(fromWhole(count), -digits);
      if (count === 0) return wholes;
      if (bare.endsWith(tail))
        return [...wholes, ...readHead(bare.slice(0, -tail.length))].map((whole) => add(whole, minor));
      return tail.endsWith(bare) ? [minor] : [];
    });
    const amounts = sizes
      .flatMap((size) => [size, negate(size)])
      .filter((amount) => writers.some((writer) => loosen(writer.text(amount)) === text));
    const found = amounts.length > 0 ? amounts : read(speller.numbering, text);
    return new Set(found.map(toText)).size === 1 ? found[0] : undefined;
  };
}

function strip(text: string, start: string, end: string): string {
  return text.startsWith(start) && text.endsWith(end)
    ? text.slice(start.length, text.length - end.length)
    : text;
}
