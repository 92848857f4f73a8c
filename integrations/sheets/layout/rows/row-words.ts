// Patterns for the labels of rows, model-written. A label is only one clue among others to a row's role.

/** Matches "Grand Total (Rs.)" and "कुल योग". */
export const PLAIN_TOTAL =
  /^\W*((grand |net |sub[ -]?|page )?totals?|(कुल |महा|उप[ -]?)?योग|कुल|एकूण|કુલ|মোট|মুঠ|ਕੁੱਲ|ମୋଟ|کل|மொத்தம்|మొత్తం|ಒಟ್ಟು|ആകെ)([^\p{L}\p{N}]|amount|amt|due|rs|inr|राशि)*$/iu;

/** Matches "Total expenses", "Demo Stores Total" and "Sub-total (A)". */
export const MENTIONS_TOTAL = /\b(sub|grand)?totals?\b|(?<![\p{L}\p{M}])(कुल|योग|एकूण)(?![\p{L}\p{M}])/iu;

export function speaksOfTotal(label: string): boolean {
  return MENTIONS_TOTAL.test(label) || PLAIN_TOTAL.test(label);
}

/** Matches words that a total may have in place of "Total", as in "Gross Pay" and "All India". */
export const SUM_WORDS = /^\W*(gross|net|overall|all\b|india\b|sum\b|aggregate)/i;

/** Matches the label of a line that is a difference of others, such as "Net Profit". */
export const DIFFERENCE_WORDS = /\b(profit|loss|ebit(da)?|pbt|pat|net|margin|surplus|deficit|balance)\b/i;

/** Matches "Closing Balance" and "Balance c/f", which are worked out from the entries but are not their sum. */
export const DERIVED_LINE =
  /^\W*(by |to )?(closing bal(ance)?|balance due|(bal(ance)? )?(c\/[fd]|carried (over|forward|down))|brought forward)\W*$/i;

/** Matches "Average" and "Net Pay". These sum up a table at its foot, but may be entries elsewhere. */
export const SUMMING_UP =
  /^\W*(average|mean|maximum|minimum|net (pay|salary|payable|amount)( payable)?|take[ -]home)\W*$/i;

/** Matches "Branch Code", "PIN" and "Customer care". */
export const FOOTER_CODE_LABEL =
  /\b(code|pin|page|ifsc|micr|helpline|customer care|toll[ -]?free|no|number|id)\W*$/i;

/** Matches the name of a firm, such as "Total Gas Ltd", but not "Total for Sample Mills". */
export const COMPANY =
  /^(?!.*\btotal\W*(for|of|[-:])).*\b(ltd|limited|pvt|llp|inc|co|enterprises|solutions|traders|stores|mills)\W*$/i;

/**
 * Matches "No. of employees", "Dr Count", "Margin %" and "Volume (MT)". A rate, as in "CGST 9%", is none of
 * these.
 */
export const COUNT_LABELS = [
  /^\W*(total )?(nos?\.?|number|count) of |की संख्या/i,
  /^\W*((total|dr|cr|debit|credit|transaction|txn|record|voucher|employee|head) ?){0,2}count\W*$/i,
  /^\W*(total )?(qty|quantity|units)\W*$/i,
  /\p{L}.*\((in )?(nos?\.?|numbers?|times|days|mt|tonnes|kg|km|mw|%)\)/iu,
  /^\D*(%|\bper ?cent(age)?\b|प्रतिशत)/i,
  /\b(shares in cr|shares outstanding|outstanding shares)\W*$|^\W*new bonus shares|\b(no\.?|number) of (\w+ ){0,2}shares\b/i,
];

/**
 * Matches "ROE", "Current Ratio" and "Cover (x)". Such a label may also name a ledger, and "(X)" may be a
 * pupil's class, so it counts only beside small figures.
 */
export const RATIO_LABEL =
  /^\W*ro[ace]e?\W*$|\b(ratio|(interest|service) coverage|(ebitda?|operating|profit|interest|pat) margin|(debtor|creditor|inventory|payable|working|capital) days)\W*$|^\W*(return on|price to) |\p{L}.*\((in )?x\)/iu;

/**
 * Matches "Account No" and "Mobile No". It counts only beside a figure as long as a code: "Mobile No, 599" is
 * a bill.
 */
export const CODE_LABEL = /\b(a\/c|account|phone|mobile|invoice|cheque|ref|pin)\W*(no|number|code)\W*$/i;

/**
 * Matches "Earnings per share" and "Face value", which are in rupees whatever the unit of their table. It
 * does not match "Profit used for EPS", or a pension scheme's "EPS contribution".
 */
export const PER_SHARE_LABEL =
  /^(?!.*\b(for|used)\b.*(\beps\b|per share)|.*\b(contr\w*|pension|e?pf)\b).*(\bper (equity )?share\b|\beps\b)|^\W*((face|nominal|par) value|nav)\b(?! of (?!.*(share|unit)))|^(share |market |current )?price\W*$/i;

/** Matches "(a) Basic" and "Diluted (Rs.)", the two lines under "Earnings per share", but not "Basic Pay". */
export const KIND_OF_EARNINGS =
  /^\W*(\(?\w{1,3}[.)]\s*)?(basic|diluted)( (and|&) diluted)?\s*(\(.*|in .*|\W*)$/i;

/** Matches "Add: CGST" and "Discount". At the foot of an invoice, the "Rate" of such a row is a percentage. */
export const TAX_LABEL = /^\W*(add\W+|less\W+|output )?([csi]?gst|utgst|vat|cess|t[cd]s|discount)\b/i;

/** Matches "Summary" and "Statement Summary". The rows after such a title sum up the entries. */
export const SUMMARY_TITLE = /^\W*(\p{L}+ )?summary\W*$/iu;

/** Matches the foot of a form or a printed report: "Prepared by", "Page 2" and "Note:". */
export const SIGNING_LABEL =
  /\b((prepared|checked|verified|approved|passed) by|signat(ure|ory)|(generated|printed|exported) (on|by|at))\b|^\W*(page \d|end of |notes?\s?:|source\s?:)/i;
