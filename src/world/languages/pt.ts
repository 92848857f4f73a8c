import { pt_CLDR, pt_PT_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';
import type { Grammar } from '../grammar.js';

/**
 * Portugal and Brazil differ in their word for the cent. The major names are listed, since CLDR capitalises
 * Brazil's.
 */
function currenciesWith(cent: string): Grammar['currencies'] {
  return {
    INR: ['f:rupia indiana|rupias indianas', 'f:paisa|paisas'],
    USD: ['m:dólar americano|dólares americanos', cent],
    EUR: ['m:euro|euros', cent],
    GBP: ['f:libra esterlina|libras esterlinas', 'm:penny|pence'],
    AOA: ['m:', 'm:cêntimo|cêntimos'],
    BRL: ['m:real brasileiro|reais brasileiros', 'm:centavo|centavos'],
    MZN: ['m:', 'm:centavo|centavos'],
  };
}

/** Portuguese. 10^9 is "mil milhões", except in Brazil. */
export const pt = /* @__PURE__ */ defineLanguage('pt', () => ({
  cldr: pt_PT_CLDR,
  corrections: [
    [
      '1000000000: << mil milhões',
      '1000000000: mil milhões[>%%spellout-cardinal-masculine-with-e>]; 2000000000: << mil milhões',
    ],
  ],
  and: ' e ',
  currencies: currenciesWith('m:cêntimo|cêntimos'),
  shortNames: { AOA: 'kwanza|kwanzas', BRL: 'real|reais', MZN: 'metical|meticais' },
  // Whole millions take a preposition: "um milhão de euros".
  numberWithNoun: [{ count: /0{6}$/, template: '{0} de {1}' }],
  variants: { BR: { cldr: pt_CLDR, corrections: [], currencies: currenciesWith('m:centavo|centavos') } },
}));
