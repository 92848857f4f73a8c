import { INRFormat, parseWords, toINRWords, toOrdinal, toWords } from 'inr-format';
import { expect, test } from 'vitest';

const locale = 'ta';

test.each([
  [21, 'இருபத்தொன்று'],
  [195, 'நூற்றுத் தொண்ணூற்றைந்து'],
  [215, 'இருநூற்றுப்பதினைந்து'],
  [1990, 'ஆயிரத்து தொள்ளாயிரத்து தொண்ணூறு'],
  [21000, 'இருபத்தோராயிரம்'],
  [101001, 'ஒரு இலட்சத்து ஓராயிரத்து ஒன்று'],
  [211100000, 'இருபத்தொரு கோடியே பதினொரு இலட்சம்'],
  [1.5e12, 'ஒரு இலட்சத்து ஐம்பதாயிரம் கோடி'],
])('writes the number %d', (number, words) => expect(toWords(number, { locale })).toBe(words));

test.each([
  [1, {}, 'ஒரு ரூபாய்'],
  [101.91, {}, 'நூற்று ஒரு ரூபாய் தொண்ணூற்றொரு பைசா'],
  [1250.5, {}, 'ஆயிரத்து இருநூற்று ஐம்பது ரூபாய் ஐம்பது பைசா'],
  [25000, { words: 'cheque' }, 'இருபத்தைந்தாயிரம் ரூபாய் மட்டும்'],
  [1.01e9, { largeUnits: 'traditional' }, 'ஒரு அரபே ஒரு கோடி ரூபாய்'],
])('writes the amount %d with %o', (amount, options, words) => {
  expect(toINRWords(amount, { locale, ...options })).toBe(words);
});

test.each([
  [1, 'முதலாவது'],
  [101, 'நூற்று ஒன்றாவது'],
  [1000, 'ஆயிரமாவது'],
  [1e7, 'ஒரு கோடியாவது'],
])('writes the ordinal of %d', (number, words) => expect(toOrdinal(number, { locale })).toBe(words));

test('writes compact figures', () => {
  expect(new INRFormat(locale, { compact: true }).format(150000)).toBe('₹1.5 இலட்சம்');
});

test.each([
  ['இருபத்திரண்டு', 22],
  ['தொண்ணூற்றெட்டு', 98],
  ['முந்நூற்றுப் பத்துக் கோடி', 31e8],
  ['இருபத்தையாயிரத்து ஐநூறு', 25500],
  ['ஒன்றரை லட்சம்', 150000],
  ['ரூ. ஆயிரத்தி நூற்றி ஒன்று மட்டும்', 1101],
  ['பத்து ரூபாய் ஐம்பது காசுகள்', 10.5],
])('reads %s', (words, amount) => expect(parseWords(words, { locale })).toBe(amount));

test.each(['ஐந்து பத்து'])('refuses %s', (words) => {
  expect(() => parseWords(words, { locale })).toThrow();
});
