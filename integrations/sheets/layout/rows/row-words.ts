// What the label of a row may say, model-written. A label is one clue among others.

/** Matches "Grand Total (Rs.)" and "कुल योग". */
export const PLAIN_TOTAL =
  /^\W*((grand |net |sub[ -]?|page )?totals?|(कुल |महा|उप[ -]?)?योग|कुल|एकूण|કુલ|মোট|মুঠ|ਕੁੱਲ|ମୋଟ|کل|மொத்தம்|మొత్తం|ಒಟ್ಟು|ആകെ)([^\p{L}\p{N}]|amount|amt|due|rs|inr|राशि)*$/iu;

/** Matches "Total expenses", "Demo Stores Total" and "Sub-total (A)". */
export const MENTIONS_TOTAL = /\b(sub|grand)?totals?\b|(?<![\p{L}\p{M}])(कुल|योग|एकूण)(?![\p{L}\p{M}])/iu;

export function speaksOfTotal(label: string): boolean {
  return MENTIONS_TOTAL.test(label) || PLAIN_TOTAL.test(label);
}

/** Words that a total may have in place of "Total". */
export const SUM_WORDS = /^\W*(gross|net|overall|all\b|india\b|sum\b|aggregate)/i;

/** Words of a line that is what is left of another. */
export const DIFFERENCE_WORDS = /\b(profit|loss|ebit(da)?|pbt|pat|net|margin|surplus|deficit|balance)\b/i;

/** Lines that are worked out from the entries, though they are not their sum. */
export const DERIVED_LINE =
  /^\W*(by |to )?(closing bal(ance)?|balance due|(bal(ance)? )?(c\/[fd]|carried (over|forward|down))|brought forward)\W*$/i;

/** Lines that sum up a table at its foot, and may be entries elsewhere. */
export const SUMMING_UP =
  /^\W*(average|mean|maximum|minimum|net (pay|salary|payable|amount)( payable)?|take[ -]home)\W*$/i;

/** Matches "Branch Code", "PIN" and "Customer care". */
export const FOOTER_CODE_LABEL =
  /\b(code|pin|page|ifsc|micr|helpline|customer care|toll[ -]?free|no|number|id)\W*$/i;

/** "Total Gas Ltd" is a party, and "Total for Sample Mills" is not. */
export const COMPANY =
  /^(?!.*\btotal\W*(for|of|[-:])).*\b(ltd|limited|pvt|llp|inc|co|enterprises|solutions|traders|stores|mills)\W*$/i;

/** Matches "No. of employees", "Dr Count", "Margin %" and "Volume (MT)". A rate, as in "CGST 9%", is none of these. */
export const COUNT_LABELS = [
  /^\W*(total )?(nos?\.?|number|count) of |की संख्या/i,
  /^\W*((total|dr|cr|debit|credit|transaction|txn|record|voucher|employee|head) ?){0,2}count\W*$/i,
  /^\W*(total )?(qty|quantity|units)\W*$/i,
  /\p{L}.*\((in )?(nos?\.?|numbers?|times|days|mt|tonnes|kg|km|mw|%)\)/iu,
  /^\D*(%|\bper ?cent(age)?\b|प्रतिशत)/i,
  /\b(shares in cr|shares outstanding|outstanding shares)\W*$|^\W*new bonus shares|\b(no\.?|number) of (\w+ ){0,2}shares\b/i,
];

/** These name a ledger as often as a ratio, and "(X)" may be a pupil's class, so they count only beside small figures. */
export const RATIO_LABEL =
  /^\W*ro[ace]e?\W*$|\b(ratio|(interest|service) coverage|(ebitda?|operating|profit|interest|pat) margin|(debtor|creditor|inventory|payable|working|capital) days)\W*$|^\W*(return on|price to) |\p{L}.*\((in )?x\)/iu;

/** These count only beside a figure as long as a code: "Mobile No, 599" is a bill. */
export const CODE_LABEL = /\b(a\/c|account|phone|mobile|invoice|cheque|ref|pin)\W*(no|number|code)\W*$/i;

/** The label of a row that is in rupees, whatever the unit of its table. "Profit used for EPS" is none, nor is a pension scheme's "EPS contribution". */
export const PER_SHARE_LABEL =
  /^(?!.*\b(for|used)\b.*(\beps\b|per share)|.*\b(contr\w*|pension|e?pf)\b).*(\bper (equity )?share\b|\beps\b)|^\W*((face|nominal|par) value|nav)\b(?! of (?!.*(share|unit)))|^(share |market |current )?price\W*$/i;

/** Matches "(a) Basic" and "Diluted (Rs.)", the two lines under "Earnings per share", but not "Basic Pay". */
export const KIND_OF_EARNINGS =
  /^\W*(\(?\w{1,3}[.)]\s*)?(basic|diluted)( (and|&) diluted)?\s*(\(.*|in .*|\W*)$/i;

/** At the foot of an invoice, the "Rate" of such a row is a percentage. */
export const TAX_LABEL = /^\W*(add\W+|less\W+|output )?([csi]?gst|utgst|vat|cess|t[cd]s|discount)\b/i;

/** What follows it sums up the entries. */
export const SUMMARY_TITLE = /^\W*(\p{L}+ )?summary\W*$/iu;

/** Matches what stands at the foot of a form or a printed report. */
export const SIGNING_LABEL =
  /\b((prepared|checked|verified|approved|passed) by|signat(ure|ory)|(generated|printed|exported) (on|by|at))\b|^\W*(page \d|end of |notes?\s?:|source\s?:)/i;
