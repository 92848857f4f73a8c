/** What may stand beside a figure, in a cell's text or in its number format. */

export type Side = 'credit' | 'debit';

const RUPEE =
  /₹|â‚¹|₨|(?<!\p{L})(?:rs|re|inr|rupees?|रु|रू|रुपये|रुपए|ரூ|ರೂ|రూ|રૂ|ਰੁ|ଟ)(?![\p{L}\p{M}])\.?|\/[-=]/giu;
const SCALE = /^(crores?|crs|l|lakhs?|lacs?|k|thousands?|[mb]n|[mb]illions?|pais[ae]|लाख|करोड़?)$/iu;
const MEASURE = new RegExp(
  `^(${`no nos pc pcs piece unit each ea set pair prs doz dozen box boxes bag btl bottle pkt pack pac roll rol ctn
    bundle bdl can tin case kg kilo g gm gms gram mg qtl quintal mt ton tonne mtr metre meter cm mm km ft feet rft
    sqft sft sqm cft cbm acre ha ltr lt litre liter ml kl kwh hr hour min day month year yr share lot`
    .split(/\s+/)
    .join('|')})s?$`,
  'i',
);
/** "RM" and "Fr." are not among the ISO codes. A backtick or a question mark is a ₹ that lost its font. */
const FOREIGN_SIGN = /\p{L}{0,3}(?![₹₨])\p{Sc}|(?<!\p{L})(?:RM|Rp|Fr|kr|zł|Kč|Dhs?|Tk|NRs|د\.إ)(?!\p{L})/u;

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

/** The sign or code of a currency other than the rupee. "KGS" are kilograms before they are som. */
export function findForeignCurrency(text: string): string | undefined {
  currencyCodes ??= new Set(Intl.supportedValuesOf('currency'));
  const isCode = (word: string): boolean =>
    word !== 'INR' && currencyCodes?.has(word) === true && !isMeasure(word);
  return FOREIGN_SIGN.exec(text)?.[0] ?? text.match(/(?<!\p{L})[A-Z]{3}(?!\p{L})/gu)?.find(isCode);
}

/** The side that a cell names, in a column of nothing else. */
export function readSide(text: string): Side | undefined {
  const [, credit, debit] =
    /^\W*(?:(c|cr|credit|deposit|जमा)|(d|dr|db|debit|withdrawal|नामे))[\s.)]*$/iu.exec(text) ?? [];
  return credit ? 'credit' : debit ? 'debit' : undefined;
}
