import { ENGLISH_MINOR_UNITS } from './english-minor-units.js';
import type { LanguagePack, ReadingWords } from './language-pack.js';

/** The English rules for cardinals and ordinals, with these scale words, each under its power of ten. */
function rulesWith(names: Record<number, string>): string {
  const scales = (body: (name: string) => string): string =>
    Object.entries(names)
      .map(([power, name]) => `${10n ** BigInt(power)}: ${body(name)};`)
      .join('\n');
  return `
%cardinal:
Zero; One; Two; Three; Four; Five; Six; Seven; Eight; Nine;
Ten; Eleven; Twelve; Thirteen; Fourteen; Fifteen; Sixteen; Seventeen; Eighteen; Nineteen;
20: Twenty[->>]; 30: Thirty[->>]; 40: Forty[->>]; 50: Fifty[->>];
60: Sixty[->>]; 70: Seventy[->>]; 80: Eighty[->>]; 90: Ninety[->>];
100: << Hundred[ >>];
${scales((name) => `<< ${name}[ >>]`)}
%ordinal:
Zeroth; First; Second; Third; Fourth; Fifth; Sixth; Seventh; Eighth; Ninth;
Tenth; Eleventh; Twelfth; =%cardinal=th;
20: Twent[y->>|ieth]; 30: Thirt[y->>|ieth]; 40: Fort[y->>|ieth]; 50: Fift[y->>|ieth];
60: Sixt[y->>|ieth]; 70: Sevent[y->>|ieth]; 80: Eight[y->>|ieth]; 90: Ninet[y->>|ieth];
100: <%cardinal< Hundred[ >>|th];
${scales((name) => `<%cardinal< ${name}[ >>|th]`)}`;
}

/** Indian English. */
export const en: LanguagePack = {
  language: 'en',
  nativeDigits: 'latn',
  rules: /* @__PURE__ */ rulesWith({ 3: 'Thousand', 5: 'Lakh', 7: 'Crore' }),
  traditionalRules: `
%cardinal:
1000000000: << Arab[ >>];
100000000000: << Kharab[ >>];
10000000000000: << Neel[ >>];
1000000000000000: << Padma[ >>];
100000000000000000: << Shankh[ >>];
%ordinal:
1000000000: <%cardinal< Arab[ >>|th];
100000000000: <%cardinal< Kharab[ >>|th];
10000000000000: <%cardinal< Neel[ >>|th];
1000000000000000: <%cardinal< Padma[ >>|th];
100000000000000000: <%cardinal< Shankh[ >>|th];`,
  units: {
    thousand: 'Thousand',
    lakh: 'Lakh',
    crore: 'Crore',
    lakhCrore: 'Lakh Crore',
    traditional: ['Arab', 'Kharab', 'Neel', 'Padma', 'Shankh'],
  },
  shortUnits: { thousand: 'K', lakh: 'L', crore: 'Cr' },
  western: {
    rules: /* @__PURE__ */ rulesWith({
      3: 'Thousand',
      6: 'Million',
      9: 'Billion',
      12: 'Trillion',
      15: 'Quadrillion',
      18: 'Quintillion',
    }),
    units: ['Thousand', 'Million', 'Billion', 'Trillion'],
    shortUnits: ['K', 'M', 'B', 'T'],
  },
  phrases: {
    rupee: { one: 'Rupee', other: 'Rupees' },
    paisa: { one: 'Paisa', other: 'Paise' },
    indianRupee: { one: 'Indian rupee', other: 'Indian rupees' },
    and: 'and',
    minus: 'Minus',
    plus: 'Plus',
    point: 'Point',
    only: '{0} Only',
    chequeCurrencyFirst: true,
  },
  minorUnits: ENGLISH_MINOR_UNITS,
};

export const enReading: ReadingWords = {
  scales: {
    2: 'hundred hundreds',
    3: 'thousand thousands',
    5: 'lakh lakhs lac lacs',
    6: 'million millions',
    7: 'crore crores',
    9: 'arab billion billions',
    11: 'kharab',
    12: 'trillion',
    13: 'neel',
    15: 'padma quadrillion',
    17: 'shankh',
    18: 'quintillion',
  },
  needCount: 'hundreds thousands',
  mayOpen: 'hundred thousand',
  numbers: { 0: 'nil', 18: 'eightteen', 19: 'ninteen' },
  tens: { 40: 'fourty', 90: 'ninty' },
  phrases: { rupee: 'rupess', paisa: 'paises paisas ps', and: '&', minus: 'negative', no: 'no' },
  labels:
    'amount amt total grand net gross sum of the invoice bill value tax pay salary payable due chargeable in word words',
  rangeJoiners: 'to or',
  respectively: 'respectively',
  counted:
    'people person men women children youth cattle feet foot sq ton hectare acre litre liter metre meter km kg unit share equity stock barrel bale quintal cusec mw mt population strong staff manpower workforce footfall pakistani nepal lankan sri',
  beforeCounted: 'more odd plus',
};
