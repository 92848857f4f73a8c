import { cs_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';
import { slavicRules } from '../slavic-rules.js';

/** Czech. */
export const cs = /* @__PURE__ */ defineLanguage('cs', () => ({
  cldr: cs_CLDR,
  and: ' ',
  currencies: {
    INR: ['f:', 'f:paisa|paisy|pais'],
    USD: ['m:', 'm:cent|centy|centů'],
    EUR: ['n:', 'm:cent|centy|centů'],
    GBP: ['f:', 'f:pence|pence|pencí'],
    CZK: ['f:', 'm:haléř|haléře|haléřů'],
  },
  shortNames: { CZK: 'koruna|koruny|korun' },
  rules:
    slavicRules({
      minus: 'minus',
      point: 'celá',
      zero: 'nula',
      gendered: { masculine: 'jeden; dva;', feminine: 'jedna; dvě;', neuter: 'jedno; dvě;' },
      rest: `tři; čtyři; pět; šest; sedm; osm; devět; deset; jedenáct; dvanáct; třináct; čtrnáct; patnáct; šestnáct; sedmnáct; osmnáct; devatenáct;
20: dvacet[ >%%last>]; 30: třicet[ >%%last>]; 40: čtyřicet[ >%%last>]; 50: padesát[ >%%last>]; 60: šedesát[ >%%last>]; 70: sedmdesát[ >%%last>]; 80: osmdesát[ >%%last>]; 90: devadesát[ >%%last>];
100: sto[ >%%last>]; 200: dvě stě[ >%%last>]; 300: << sta[ >%%last>]; 500: << set[ >%%last>];`,
      scales: `1000: tisíc[ >%%last>]; 2000: <m< $(cardinal,few{tisíce}other{tisíc})$[ >%%last>];
1000000: <m< $(cardinal,one{milion}few{miliony}other{milionů})$[ >%%last>];
1000000000: <f< $(cardinal,one{miliarda}few{miliardy}other{miliard})$[ >%%last>];
1000000000000: <m< $(cardinal,one{bilion}few{biliony}other{bilionů})$[ >%%last>];`,
    }) + '\n%%last: 1: jedna; 2: =%spellout-cardinal-masculine=;',
}));
