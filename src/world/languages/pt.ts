import { pt_CLDR, pt_PT_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';
import type { Grammar } from '../grammar.js';

/** CLDR gives Brazil's names in capitals. */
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

/** Portuguese. Outside Brazil a thousand millions is no billion. */
export const pt = /* @__PURE__ */ defineLanguage('pt', () => ({
  cldr: pt_PT_CLDR,
  mend: [
    [
      '1000000000: << mil milhões',
      '1000000000: mil milhões[>%%spellout-cardinal-masculine-with-e>]; 2000000000: << mil milhões',
    ],
  ],
  and: ' e ',
  currencies: currenciesWith('m:cêntimo|cêntimos'),
  plain: { AOA: 'kwanza|kwanzas', BRL: 'real|reais', MZN: 'metical|meticais' },
  counted: [{ count: /0{6}$/, write: '{0} de {1}' }],
  variants: { BR: { cldr: pt_CLDR, mend: [], currencies: currenciesWith('m:centavo|centavos') } },
}));
