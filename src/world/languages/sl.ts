import { sl_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';
import { slavicRules } from '../slavic-rules.js';

/** Slovenian. */
export const sl = /* @__PURE__ */ defineLanguage('sl', () => ({
  cldr: sl_CLDR,
  and: ' in ',
  currencies: {
    INR: ['f:', 'f:paisa|paisi|paise|pais'],
    USD: ['m:', 'm:cent|centa|centi|centov'],
    EUR: ['m:', 'm:cent|centa|centi|centov'],
    GBP: ['m:', 'm:peni|penija|peniji|penijev'],
  },

  rules:
    slavicRules({
      minus: 'minus',
      point: 'vejica',
      zero: 'nič',
      gendered: {
        masculine: 'en; dva; trije; štirje;',
        feminine: 'ena; dve; tri; štiri;',
        neuter: 'eno; dve; tri; štiri;',
      },
      rest: `pet; šest; sedem; osem; devet; deset; enajst; dvanajst; trinajst; štirinajst; petnajst; šestnajst; sedemnajst; osemnajst; devetnajst;
20: [>%spellout-numbering>in]dvajset; 30: [>%spellout-numbering>in]trideset; 40: [>%spellout-numbering>in]štirideset; 50: [>%spellout-numbering>in]petdeset; 60: [>%spellout-numbering>in]šestdeset; 70: [>%spellout-numbering>in]sedemdeset; 80: [>%spellout-numbering>in]osemdeset; 90: [>%spellout-numbering>in]devetdeset;
100: sto[ >>]; 200: <f<sto[ >>];`,
      scales: `1000: tisoč[ >>]; 2000: <%spellout-numbering< tisoč[ >>];
1000000: <m< $(cardinal,one{milijon}two{milijona}few{milijoni}other{milijonov})$[ >>];
1000000000: <f< $(cardinal,one{milijarda}two{milijardi}few{milijarde}other{milijard})$[ >>];
1000000000000: <m< $(cardinal,one{bilijon}two{bilijona}few{bilijoni}other{bilijonov})$[ >>];`,
    }) +
    '\n%spellout-numbering: -x: minus >>; x.x: << vejica >>; nič; ena; dva; 3: =%spellout-cardinal-feminine=;',
}));
