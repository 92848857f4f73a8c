import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

const PROGRAM = `
  for (const name of ['at', 'findLast', 'findLastIndex']) delete Array.prototype[name];
  delete String.prototype.at;
  delete Object.hasOwn;
  const { findAmounts, gstInvoice, parseWords, toINR } = await import('inr-format');
  const { INRFormat } = await import('inr-format/lite');
  const { RuleBasedNumberFormat } = await import('inr-format/rbnf');
  const { createINR } = await import('inr-format/view');
  const { fr } = await import('inr-format/world');
  process.stdout.write(JSON.stringify([
    new INRFormat({ words: 'cheque' }).format('150000.50'),
    toINR(150000, { locale: 'hi-u-nu-deva' }),
    toINR(21, { locale: 'fr', languages: fr, currency: 'EUR', words: true }),
    parseWords('Rupees Twenty-One Lakh and Fifty Paise Only'),
    findAmounts('Flats cost ₹ 1.3 - 1.9 Cr').map(({ value }) => value),
    gstInvoice({ lines: [{ price: 100, rate: 18 }] }).total,
    new RuleBasedNumberFormat('%a: zero; one;').format(1),
    createINR()(5),
  ]));`;

test('the engine works without the methods that ES2022 added', () => {
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', PROGRAM], { encoding: 'utf8' });
  expect(JSON.parse(output)).toEqual([
    'Rupees One Lakh Fifty Thousand and Fifty Paise Only',
    '₹१,५०,०००.००',
    'vingt-et-un euros',
    2100000.5,
    [13000000, 19000000],
    118,
    'one',
    '₹5.00',
  ]);
});
