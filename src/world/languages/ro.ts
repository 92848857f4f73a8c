import { ro_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/**
 * The rules for one gender. CLDR's lack the articles, the contractions and "de". `oneAndTwo` has the rules for
 * those two numbers, and `twoInTwelve` is the form of 2 that starts the word for 12.
 */
function ruleSet(gender: string, oneAndTwo: string, twoInTwelve: string): string {
  const scale = (base: number, one: string, plural: string, countGender: string): string =>
    `${base}: ${one}[ >>]; ${2 * base}: <%%${countGender}< $(cardinal,few{${plural}}other{de ${plural}})$[ >>];`;
  return `
%%${gender}: zero; ${oneAndTwo} trei; patru; cinci; șase; șapte; opt; nouă; zece;
unsprezece; ${twoInTwelve}sprezece; treisprezece; paisprezece; cincisprezece; șaisprezece; 17: >>sprezece;
20: <%%f<zeci[ și >>]; 60: șaizeci[ și >>]; 70: <<zeci[ și >>]; 100: o sută[ >>]; 200: <%%f< sute[ >>];
${scale(1e3, 'o mie', 'mii', 'f')} ${scale(1e6, 'un milion', 'milioane', 'n')} ${scale(1e9, 'un miliard', 'miliarde', 'n')}
1000000000000: =0=;`;
}

/** Romanian. */
export const ro = /* @__PURE__ */ defineLanguage('ro', () => ({
  cldr: ro_CLDR,
  and: ' și ',
  currencies: {
    INR: ['f:', 'f:paisa|paise'],
    USD: ['m:', 'm:cent|cenți'],
    EUR: ['m:', 'm:cent|cenți'],
    GBP: ['f:', 'm:penny|pence'],
    RON: ['m:', 'm:ban|bani'],
    MDL: ['m:', 'm:ban|bani'],
  },
  shortNames: { RON: 'leu|lei', MDL: 'leu|lei' },
  // From 20 on, "de" stands before the noun.
  numberWithNoun: [{ count: /([2-9]\d|00)$/, template: '{0} de {1}' }],
  rules: `
%spellout-numbering: -x: minus >>; x.x: << virgulă >>; 0: =%%m=;
%spellout-cardinal-masculine: zero; un; =%%m=;
%spellout-cardinal-feminine: zero; o; =%%f=;${ruleSet('m', 'unu; doi;', 'doi')}${ruleSet('f', 'una; două;', 'două')}${ruleSet('n', 'unu; două;', 'două')}`,
}));
