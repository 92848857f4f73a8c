// Damaged figures and words in the world's other languages.
import assert from 'node:assert/strict';
import { findAmounts, INRFormat, parseDecimal, parseWords } from 'inr-format';
import * as entry from 'inr-format/world';
import { variedAmounts } from '../support/random.js';
import { pick } from './choices.js';
import { mutate } from './mutate.js';
import { unlessRefused } from './outcomes.js';

const { world: languages, ...withWords } = entry;
const AMOUNTS = variedAmounts(6);
const CURRENCIES = ['EUR', 'USD', 'INR', 'KWD', 'JPY'];

/** An input is the options as JSON, a line break, and an edit of what those options write. */
function editOf(random, options, written, pieces) {
  const format = new INRFormat({ ...options, ...written, languages });
  const samples = AMOUNTS.map((amount) => unlessRefused(() => format.format(amount)) ?? '');
  return `${JSON.stringify(options)}\n${mutate(random, samples, pieces(samples))}`;
}

function toTextAndOptions(input) {
  const end = input.indexOf('\n');
  return [input.slice(end + 1), { ...JSON.parse(input.slice(0, end)), languages }];
}

/** "1,205.50" gives "12055". */
function significantDigits(text) {
  return text.replace(/\D/g, '').replace(/^0+|0+$/g, '');
}

function hasOnlyLatinDigits(text) {
  const digits = text.match(/\p{Nd}/gu) ?? [];
  return digits.length > 0 && digits.every((digit) => /\d/.test(digit));
}

const worldFigures = {
  input: (random) =>
    editOf(
      random,
      {
        locale: pick(random, [...Object.keys(withWords), 'de-CH', 'ar-EG', 'en-ZA', 'es-MX', 'uz', 'ps']),
        currency: pick(random, CURRENCIES),
      },
      pick(random, [{}, { compact: true }, { currencyDisplay: 'name' }, { currencySign: 'accounting' }]),
      () => [...".,' \u202f()-−€$٫٬٥", 'EUR', 'Mio.', 'K', '万', '000'],
    ),
  run(input) {
    const [text, options] = toTextAndOptions(input);
    for (const { start, end, decimal } of findAmounts(text, options))
      assert.equal(unlessRefused(() => parseDecimal(text.slice(start, end), options)) ?? decimal, decimal);
    // Whatever its separators and units mean, a reading keeps every digit, in its order.
    const decimal = parseDecimal(text, options);
    if (hasOnlyLatinDigits(text)) assert.equal(significantDigits(decimal), significantDigits(text));
  },
};

const worldWords = {
  input: (random) =>
    editOf(
      random,
      { locale: pick(random, Object.keys(withWords)), currency: pick(random, ['EUR', 'INR']) },
      { words: true },
      (samples) => samples.flatMap((text) => text.split(/(?= )/)),
    ),
  run(input) {
    assert.ok(Number.isFinite(parseWords(...toTextAndOptions(input))));
  },
};

export const WORLD_TARGETS = { 'world-figures': worldFigures, 'world-words': worldWords };
