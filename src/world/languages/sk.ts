import { sk_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';
import { slavicRules } from '../slavic-rules.js';

/** Slovak. */
export const sk = /* @__PURE__ */ defineLanguage('sk', () => ({
  cldr: sk_CLDR,
  and: ' ',
  currencies: {
    INR: ['f:', 'f:paisa|paisy|pais'],
    USD: ['m:', 'm:cent|centy|centov'],
    EUR: ['n:', 'm:cent|centy|centov'],
    GBP: ['f:', 'f:penca|pence|pencí'],
  },

  rules:
    slavicRules({
      minus: 'mínus',
      point: 'celá',
      zero: 'nula',
      gendered: { masculine: 'jeden; dva;', feminine: 'jedna; dve;', neuter: 'jedno; dve;' },
      rest: `tri; štyri; päť; šesť; sedem; osem; deväť; desať; jedenásť; dvanásť; trinásť; štrnásť; pätnásť; šestnásť; sedemnásť; osemnásť; devätnásť;
20: dvadsať[>%%last>]; 30: tridsať[>%%last>]; 40: štyridsať[>%%last>]; 50: päťdesiat[>%%last>]; 60: šesťdesiat[>%%last>]; 70: sedemdesiat[>%%last>]; 80: osemdesiat[>%%last>]; 90: deväťdesiat[>%%last>];
100: sto[>%%last>]; 200: <f<sto[>%%last>];`,
      scales: `1000: tisíc[>%%last>]; 2000: dvetisíc[>%%last>]; 3000: <m<tisíc[>%%last>];
1000000: <m< $(cardinal,one{milión}few{milióny}other{miliónov})$[ >%%last>];
1000000000: <f< $(cardinal,one{miliarda}few{miliardy}other{miliárd})$[ >%%last>];
1000000000000: <m< $(cardinal,one{bilión}few{bilióny}other{biliónov})$[ >%%last>];`,
    }) + '\n%%last: 1: =%spellout-cardinal-masculine=;',
}));
