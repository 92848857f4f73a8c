// The marks that may stand beside a figure, in a cell's text or in its number format: a currency, a scale such as
// "lakh", a measure such as "kg", or a side (Dr or Cr).

export type Side = 'credit' | 'debit';

/** Matches "₹", "Rs.", "INR", "रुपये" and the "/-" of "500/-". "â‚¹" is a ₹ that was decoded as Windows-1252. */
const RUPEE =
  /₹|â‚¹|₨|(?<!\p{L})(?:rs|re|inr|rupees?|रु|रू|रुपये|रुपए|ரூ|ರೂ|రూ|રૂ|ਰੁ|ଟ)(?![\p{L}\p{M}])\.?|\/[-=]/giu;
/** Matches "lakhs", "k" and "paise". */
const SCALE = /^(crores?|crs|l|lakhs?|lacs?|k|thousands?|[mb]n|[mb]illions?|pais[ae]|लाख|करोड़?)$/iu;
/** Matches a unit of measure, such as "kg" or "pcs". */
const MEASURE = new RegExp(
  `^(${`no nos pc pcs piece unit each ea set pair prs doz dozen box boxes bag btl bottle pkt pack pac roll rol ctn
    bundle bdl can tin case kg kilo g gm gms gram mg qtl quintal mt ton tonne mtr metre meter cm mm km ft feet rft
    sqft sft sqm cft cbm acre ha ltr lt litre liter ml kl kwh hr hour min day month year yr share lot`
    .split(/\s+/)
    .join('|')})s?$`,
  'i',
);
/** Matches "$", "US$" and "€", and abbreviations that are no ISO codes, such as "RM" and "Fr". */
const FOREIGN_SIGN = /\p{L}{0,3}(?![₹₨])\p{Sc}|(?<!\p{L})(?:RM|Rp|Fr|kr|zł|Kč|Dhs?|Tk|NRs|د\.إ)(?!\p{L})/u;
/** Matches "USD", and any other word of three capitals. */
const THREE_CAPITALS = /(?<!\p{L})[A-Z]{3}(?!\p{L})/gu;
/** Matches "Cr.", "(D)" and "Withdrawal". The first group captures a credit, and the second a debit. */
const SIDE_WORD = /^\W*(?:(c|cr|credit|deposit|जमा)|(d|dr|db|debit|withdrawal|नामे))[\s.)]*$/iu;

let currencyCodes: Set<string> | undefined;

export function hasRupeeMark(text: string): boolean {
  return text.search(RUPEE) >= 0;
}

export function withoutRupeeMarks(text: string): string {
  return text.replace(RUPEE, '');
}

export function isScaleWord(word: string): boolean {
  return SCALE.test(word);
}

export function isMeasure(word: string): boolean {
  return MEASURE.test(word.replace(/[\s.]/g, ''));
}

/** Finds the sign or code of a currency other than the rupee. "KGS" is taken for kilograms, and not for the Kyrgyz som. */
export function findForeignCurrency(text: string): string | undefined {
  currencyCodes ??= new Set(Intl.supportedValuesOf('currency'));
  const isCode = (word: string): boolean =>
    word !== 'INR' && currencyCodes?.has(word) === true && !isMeasure(word);
  return FOREIGN_SIGN.exec(text)?.[0] ?? text.match(THREE_CAPITALS)?.find(isCode);
}

/** The side that a text names, if it is only a word such as "Cr" or "Debit". */
export function readSide(text: string): Side | undefined {
  const [, credit, debit] = SIDE_WORD.exec(text) ?? [];
  if (credit) return 'credit';
  return debit ? 'debit' : undefined;
}
