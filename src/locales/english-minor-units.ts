import type { Noun } from './language-pack.js';

/**
 * Each minor unit, and the codes of the currencies that have it. Model-written. A currency with no decimal unit is
 * left out.
 */
const MINOR_UNITS: [one: string, other: string, currencies: string][] = [
  [
    'Cent',
    'Cents',
    'ANG AUD AWG BBD BMD BSD BZD CAD ERN EUR FJD GYD HKD JMD KES KYD LKR LRD MUR NAD NZD SBD SCR SGD SLE SOS SRD SZL TTD TWD TZS UGX USD XCD XCG ZAR ZWG',
  ],
  ['Centavo', 'Centavos', 'ARS BOB BRL CLP COP CUP CVE DOP GTQ HNL MXN MZN NIO PHP'],
  ['Centime', 'Centimes', 'BIF CDF CHF DJF DZD GNF HTG KMF MAD RWF XAF XOF XPF'],
  ['Céntimo', 'Céntimos', 'CRC PEN PYG VED VES'],
  ['Cêntimo', 'Cêntimos', 'AOA STN'],
  ['Centésimo', 'Centésimos', 'PAB UYU'],
  ['Penny', 'Pence', 'FKP GBP GIP SHP'],
  ['Piastre', 'Piastres', 'EGP LBP SDG SSP SYP'],
  ['Kopeck', 'Kopecks', 'BYN RUB UAH'],
  ['Dirham', 'Dirhams', 'LYD QAR'],
  ['Fils', 'Fils', 'AED BHD IQD JOD KWD YER'],
  ['Paisa', 'Paisa', 'NPR PKR'],
  ['Sen', 'Sen', 'BND IDR JPY KHR MYR'],
  ['Øre', 'Øre', 'DKK NOK'],
  ['Ban', 'Bani', 'MDL RON'],
  ['Tiyin', 'Tiyin', 'KZT UZS'],
  ['Agora', 'Agorot', 'ILS'],
  ['Att', 'Att', 'LAK'],
  ['Avo', 'Avos', 'MOP'],
  ['Baisa', 'Baisa', 'OMR'],
  ['Butut', 'Bututs', 'GMD'],
  ['Chetrum', 'Chetrum', 'BTN'],
  ['Chon', 'Chon', 'KPW'],
  ['Deni', 'Deni', 'MKD'],
  ['Dinar', 'Dinars', 'IRR'],
  ['Diram', 'Dirams', 'TJS'],
  ['Eyrir', 'Aurar', 'ISK'],
  ['Fen', 'Fen', 'CNY'],
  ['Fening', 'Fenings', 'BAM'],
  ['Fillér', 'Fillér', 'HUF'],
  ['Grosz', 'Groszy', 'PLN'],
  ['Halala', 'Halalas', 'SAR'],
  ['Haler', 'Halers', 'CZK'],
  ['Jeon', 'Jeon', 'KRW'],
  ['Kobo', 'Kobo', 'NGN'],
  ['Kuruş', 'Kuruş', 'TRY'],
  ['Laari', 'Laari', 'MVR'],
  ['Luma', 'Luma', 'AMD'],
  ['Millime', 'Millimes', 'TND'],
  ['Möngö', 'Möngö', 'MNT'],
  ['Ngwee', 'Ngwee', 'ZMW'],
  ['Öre', 'Öre', 'SEK'],
  ['Para', 'Para', 'RSD'],
  ['Pesewa', 'Pesewas', 'GHS'],
  ['Poisha', 'Poisha', 'BDT'],
  ['Pul', 'Pul', 'AFN'],
  ['Pya', 'Pyas', 'MMK'],
  ['Qapik', 'Qapik', 'AZN'],
  ['Qindarka', 'Qindarkas', 'ALL'],
  ['Santim', 'Santim', 'ETB'],
  ['Satang', 'Satang', 'THB'],
  ['Sene', 'Sene', 'WST'],
  ['Seniti', 'Seniti', 'TOP'],
  ['Sente', 'Lisente', 'LSL'],
  ['Stotinka', 'Stotinki', 'BGN'],
  ['Tambala', 'Tambala', 'MWK'],
  ['Tenge', 'Tenge', 'TMT'],
  ['Tetri', 'Tetri', 'GEL'],
  ['Thebe', 'Thebe', 'BWP'],
  ['Toea', 'Toea', 'PGK'],
  ['Tyiyn', 'Tyiyn', 'KGS'],
  ['Xu', 'Xu', 'VND'],
];

function byCode(): Record<string, Noun> {
  const entries = MINOR_UNITS.flatMap(([one, other, currencies]) =>
    currencies.split(' ').map((code) => [code, { one, other }] as const),
  );
  return Object.fromEntries(entries);
}

export const ENGLISH_MINOR_UNITS = /* @__PURE__ */ byCode();
