import type { Noun } from './language-pack.js';

/** `one/other`, where a lone `s` is added to the singular. Model-written. A currency without a decimal unit is left out. */
const CODES_BY_NAME = {
  'Cent/s':
    'ANG AUD AWG BBD BMD BSD BZD CAD ERN EUR FJD GYD HKD JMD KES KYD LKR LRD MUR NAD NZD SBD SCR SGD SLE SOS SRD SZL TTD TWD TZS UGX USD XCD XCG ZAR ZWG',
  'Centavo/s': 'ARS BOB BRL CLP COP CUP CVE DOP GTQ HNL MXN MZN NIO PHP',
  'Centime/s': 'BIF CDF CHF DJF DZD GNF HTG KMF MAD RWF XAF XOF XPF',
  'Céntimo/s': 'CRC PEN PYG VED VES',
  'Cêntimo/s': 'AOA STN',
  'Centésimo/s': 'PAB UYU',
  'Penny/Pence': 'FKP GBP GIP SHP',
  'Piastre/s': 'EGP LBP SDG SSP SYP',
  'Kopeck/s': 'BYN RUB UAH',
  'Dirham/s': 'LYD QAR',
  Fils: 'AED BHD IQD JOD KWD YER',
  Paisa: 'NPR PKR',
  Sen: 'BND IDR JPY KHR MYR',
  Øre: 'DKK NOK',
  'Ban/Bani': 'MDL RON',
  Tiyin: 'KZT UZS',
  'Agora/Agorot': 'ILS',
  Att: 'LAK',
  'Avo/s': 'MOP',
  Baisa: 'OMR',
  'Butut/s': 'GMD',
  Chetrum: 'BTN',
  Chon: 'KPW',
  Deni: 'MKD',
  'Dinar/s': 'IRR',
  'Diram/s': 'TJS',
  'Eyrir/Aurar': 'ISK',
  Fen: 'CNY',
  'Fening/s': 'BAM',
  Fillér: 'HUF',
  'Grosz/Groszy': 'PLN',
  'Halala/s': 'SAR',
  'Haler/s': 'CZK',
  Jeon: 'KRW',
  Kobo: 'NGN',
  Kuruş: 'TRY',
  Laari: 'MVR',
  Luma: 'AMD',
  'Millime/s': 'TND',
  Möngö: 'MNT',
  Ngwee: 'ZMW',
  Öre: 'SEK',
  Para: 'RSD',
  'Pesewa/s': 'GHS',
  Poisha: 'BDT',
  Pul: 'AFN',
  'Pya/s': 'MMK',
  Qapik: 'AZN',
  'Qindarka/s': 'ALL',
  Santim: 'ETB',
  Satang: 'THB',
  Sene: 'WST',
  Seniti: 'TOP',
  'Sente/Lisente': 'LSL',
  'Stotinka/Stotinki': 'BGN',
  Tambala: 'MWK',
  Tenge: 'TMT',
  Tetri: 'GEL',
  Thebe: 'BWP',
  Toea: 'PGK',
  Tyiyn: 'KGS',
  Xu: 'VND',
};

function byCode(): Record<string, Noun> {
  const entries = Object.entries(CODES_BY_NAME).flatMap(([names, codes]) => {
    const [one = '', other = one] = names.split('/');
    return codes.split(' ').map((code) => [code, { one, other: other === 's' ? `${one}s` : other }] as const);
  });
  return Object.fromEntries(entries);
}

export const ENGLISH_MINOR_UNITS = /* @__PURE__ */ byCode();
