export { toINR, toINRWords, toOrdinal, toWords } from './format/functions.js';
export { INRFormat } from './format/inr-format.js';
export { breakdown } from './money/breakdown.js';
export { applyCharges } from './money/charges.js';
export { addGST, gstBreakup, splitGST } from './money/gst.js';
export { gstInvoice } from './money/invoice/gst-invoice.js';
// eslint-disable-next-line @typescript-eslint/no-deprecated -- It was released, so it stays.
export { invoiceTotals } from './money/invoice/invoice-totals.js';
export { toPaise } from './money/paise.js';
export { findAmounts } from './parse/find-amounts.js';
export { parseWords } from './parse/parse-words.js';
export { expandCompact, parse, parseDecimal, tryParse } from './parse/parse.js';

export type { Amount } from './decimal/amount.js';
export type { ErrorCode, INRError } from './errors.js';
export type {
  INRFormatOptions,
  INRCompactOptions,
  ResolvedINRFormatOptions,
  SpellingOptions,
} from './format/settings/options.js';
export type { INRFormatPart, INRFormatRangePart } from './digits/parts.js';
export type { LanguagePack } from './locales/language-pack.js';
export type { MoneyOptions } from './money/arithmetic.js';
export type { Breakdown, BreakdownOptions } from './money/breakdown.js';
export type { AppliedCharges, Charge } from './money/charges.js';
export type { GSTBreakup, GSTOptions } from './money/gst.js';
export type { InvoiceLine, InvoiceOptions, InvoiceTotals } from './money/invoice/invoice-totals.js';
export type { GSTInvoiceInput, GSTInvoiceLine } from './money/invoice/fields.js';
export type { GSTInvoice } from './money/invoice/gst-invoice.js';
export type { FindOptions, FoundAmount } from './parse/find-amounts.js';
export type { ParseWordsOptions } from './parse/parse-words.js';
export type { ParseOptions } from './parse/read-value.js';
export type { TryParseOptions, TryParseResult } from './parse/typed-amount.js';
