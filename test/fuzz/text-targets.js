// Damaged text for the engine's readers: amounts, prose, words, number rules and patterns.
import assert from 'node:assert/strict';
import { expandCompact, findAmounts, INRFormat, parse, parseDecimal, parseWords, toINR } from 'inr-format';
import { RuleBasedNumberFormat } from 'inr-format/rbnf';
import { LANGUAGES } from '../../scripts/entries.js';
import { variedAmounts } from '../support/random.js';
import { pick } from './choices.js';
import { edited } from './mutate.js';
import { unlessRefused } from './outcomes.js';

const inEveryLanguage = (options) =>
  LANGUAGES.flatMap((locale) => variedAmounts(12).map((amount) => toINR(amount, { ...options, locale })));
const NUMBERS = [0, 1, -1, 21, 100, 0.5, -1234.567, 1e6, 10n ** 30n];

const amounts = {
  input: edited(
    [
      'Rs. 12,34,567.50/-',
      '(₹1,234.00)',
      '-1.5L',
      '2 crore 50 lakh',
      '1,500.00 Dr',
      'INR 1.234,56',
      'Pay ₹5-10 lakh by 12/03',
      '50 paise',
      ...inEveryLanguage({ compact: 'long', numberingSystem: 'native' }).slice(0, 40),
    ],
    '₹ Rs. INR , . - + ( ) /- Cr Dr K L lakh crore paise e % $ to ५ 00'.split(' '),
  ),
  run(text, random) {
    const options = pick(random, [
      {},
      {},
      { tolerant: true },
      { ledger: 'debit' },
      { decimalSeparator: ',' },
      { defaultDecimals: 2 },
    ]);
    unlessRefused(() => expandCompact(text));
    for (const { start, end } of findAmounts(text)) assert.ok(start < end && end <= text.length);
    const decimal = parseDecimal(text, options);
    assert.match(decimal, /^-?\d+(\.\d+)?$/);
    assert.equal(parse(text, options), Number(decimal));
  },
};

/** Matches what follows the first figure of a range, such as " to Rs. 9" or "-9". */
const REST_OF_RANGE = /^\s*(\P{L}|\p{L}+)\s*\D{0,8}\p{Nd}/u;

const prose = {
  input: edited(
    [
      'A/c XX0042 debited by Rs 310.00. Avl Bal Rs 7,204.15 CR',
      'Flats cost ₹ 1.3 - 1.9 Cr, or 72 lakh with 4 lakh tonnes',
      'खर्च एक लाख 20 हजार रुपये, ₹5 लाखांचा निधी आणि २ लाख ३०० कोटी',
      'a fine of Rs. 7, 500/- (Rupees Seven Thousand Five Hundred Only) and Rs.615=50',
      'ரூ.6 கோடியில் பாலம், రూ.45కే, ৭০০ টাকার বই',
    ],
    '₹ Rs. , . - = ( ) /- Cr Dr L lakh crore paise to and five rupees Indian हजार ५ 00 Bal'.split(' '),
  ),
  run(text, random) {
    const options = pick(random, [{}, { words: true }, { ledger: 'credit' }, { marked: true }]);
    const found = findAmounts(text, options);
    for (const [index, { start, end, decimal }] of found.entries()) {
      assert.ok(start < end && start >= (found[index - 1]?.end ?? 0));
      // The two cues that lie outside an amount are a bank's words, and the other end of a range.
      const piece = text.slice(start, end);
      const alone = ['', 'A/c XX12 has '].flatMap((cue) => findAmounts(cue + piece, options));
      const mayOpenRange = REST_OF_RANGE.test(text.slice(end));
      if (!mayOpenRange && alone.length > 0)
        assert.ok(
          alone.some((one) => one.decimal === decimal),
          piece,
        );
    }
  },
};

const spelled = [
  ...inEveryLanguage({ words: true }),
  ...inEveryLanguage({ words: 'cheque' }),
  'सवा दो लाख',
  'dedh lakh',
  'Minus One Point Five',
];
const words = {
  input: edited(
    spelled,
    spelled.flatMap((text) => text.split(/(?= )/)),
  ),
  run(text) {
    assert.ok(Number.isFinite(parseWords(text)));
  },
};

const RULES = [
  '%main: -x: minus >>; x.x: << point >>; zero; one; two; 10: ten[->>]; 100: << hundred[ and >>]; 1000/1000: <%%own<, >>>; %%own: 0: =#,##0=;',
  "%a: 0.x: >%%part>; x.0: <<; Inf: all; NaN: none; 0: =0=$(ordinal,one{st}other{th})$; 20>: ' <<[x|y]; %%part: 2: half; 10: <%a<< tenths;",
  RuleBasedNumberFormat.fromLocale('en').getRules().slice(0, 1500),
];
const rules = {
  input: edited(
    RULES,
    "; : << >> >>> == [ ] | % %% =%a= <%main< -x: x.x: x,x: 0: 1000: /2 /1 /0 > $( )$ { } #,##0.0 '".split(
      ' ',
    ),
  ),
  run(text) {
    const format = new RuleBasedNumberFormat(text);
    for (const number of [...NUMBERS, NaN, Infinity]) {
      const result = unlessRefused(() => format.format(number));
      if (result !== undefined) unlessRefused(() => format.parse(result, { lenient: number === 21 }));
    }
  },
};

const patterns = {
  input: edited(
    ['¤#,##,##0.00;(¤#,##,##0.00)', "0.###E+00 'per' ¤¤", '@@#%', '#,#50', '¤¤¤ 0.05'],
    [..."0#@,.;E+-¤%‰'*5"],
  ),
  run(pattern) {
    const format = new INRFormat({ pattern });
    const again = new INRFormat(format.resolvedOptions());
    for (const number of NUMBERS) {
      assert.equal(
        format
          .formatToParts(number)
          .map(({ value }) => value)
          .join(''),
        format.format(number),
      );
      assert.equal(again.format(number), format.format(number));
    }
  },
};

export const TEXT_TARGETS = { amounts, prose, words, rules, patterns };
