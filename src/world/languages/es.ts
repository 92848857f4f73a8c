import { es_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** Spanish. */
export const es = /* @__PURE__ */ defineLanguage('es', () => ({
  cldr: es_CLDR,
  and: ' con ',
  currencies: {
    INR: ['f:', 'f:paisa|paisas'],
    USD: ['m:', 'm:centavo|centavos'],
    EUR: ['m:', 'm:céntimo|céntimos'],
    GBP: ['f:', 'm:penique|peniques'],
    ARS: ['m:', 'm:centavo|centavos'],
    CLP: ['m:', 'm:centavo|centavos'],
    COP: ['m:', 'm:centavo|centavos'],
    MXN: ['m:', 'm:centavo|centavos'],
    PEN: ['m:', 'm:céntimo|céntimos'],
    VES: ['m:', 'm:céntimo|céntimos'],
  },
  shortNames: {
    ARS: 'peso|pesos',
    CLP: 'peso|pesos',
    COP: 'peso|pesos',
    MXN: 'peso|pesos',
    PEN: 'sol|soles',
    USD: 'dólar|dólares',
    VES: 'bolívar|bolívares',
  },
  // Whole millions take a preposition: "un millón de euros".
  numberWithNoun: [{ count: /0{6}$/, template: '{0} de {1}' }],
}));
