// The vocabulary of headers and titles, model-written. Most entries are word lists for `mentions`: strings in
// which white space separates the words. Each word is a regular expression, so a space within a phrase is
// written `\\s`. A word matches in any letter case, and may take a plural "s".

/** Words that show what a column holds, by the kind of heading that they make. */
export const COLUMN_WORDS = {
  money: `amount amt balance bal ₹ rs inr rupee राशि धनराशि रकम रक्कम रुपये रुपए रु રકમ ਰਕਮ ਰਾਸ਼ੀ ରାଶି رقم தொகை ಮೊತ್ತ തുക`,
  /** Words that usually mean money. The cells can still overrule them. */
  'likely-money': `price value val debit credit dr cr withdrawal withdrawl deposit tax taxable [csi]?gst utgst vat cess
    duty tds tcs salary salarie wage pay payable payment receivable due outstanding fee fare fine penalty charge cost mrp
    discount freight rent income expense expenditure exp revenue sale purchase turnover profit loss p&l pnl gain budget
    outlay allocation release disbursement spent spend fund grant
    subsidy loan debt borrowing asset liability liabilitie capital investment invested premium emi principal interest
    commission brokerage bonus incentive dividend refund advance limit cash cap mcap aum ltp nav stipend pension basic hra da
    e?pf esic? ctc allowance conveyance deduction arrear earning gratuity depreciation round\\s?off
    donation contribution subscription reimbursement cashback settlement payout proceed instal+ment saving remuneration
    encashment honorarium eps stt gmv ebitda pbt pat surcharge rebate concession networth worth money
    (?:item|line|row|order|invoice|bill)\\stotal
    \\d+\\s?[-–]\\s?\\d+\\sdays? (?:[<>]|over|above|below)\\s?\\d+\\sdays? \\d+\\s?\\+\\sdays?
    मूल्य कीमत जमा नामे निकासी शेष बकाया वेतन भुगतान भत्ता कटौती व्यय खर्च आय बजट आवंटन आबंटन परिव्यय प्रावधान अनुदान ऋण ब्याज शुल्क
    लागत किराया मानदेय मजदूरी बिक्री राजस्व निधी तरतूद`,
  /** A price, or a percentage. */
  rate: 'rate दर',
  /** Things whose column may hold either their number or their amount. */
  document: 'invoice bill note card account acct acc a/c ac cheque chq check upi stock margin',
  /** A span of time that figures belong to: "Current Year". */
  period: `(?:current|previous|prior|last|this|prev\\.?|cur\\.?)\\s(?:year|period|month|quarter|yr) ytd mtd
    (?:year|period|quarter|months?)\\s(?:ended|ending|to\\sdate) (?:last|first)\\s\\d+\\smonths?
    चालू\\sवर्ष गत\\sवर्ष`,
  /** Numbers, but not of rupees. */
  count: `qty quantity quantitie nos pcs item count unit share lot day month hour hr minute age weight wt kg tonne ton mt
    quintal litre km hectare ha acre area sq\\.?\\s?ft volume roi ytm oi iv ratio growth yield
    chg cagr xirr return index score mark rank rating point population people person beneficiary beneficiarie household
    farmer student employee worker member mandays? persondays? latitude longitude house load present absent tenure
    leave\\sbalance male female men women boy girl vote seat mile length breadth width height depth
    ^[lbdh]\\s?$ leave session view visit click impression reading factor kwh সংখ্যা સંખ્યા ਗਿਣਤੀ ସଂଖ୍ୟା تعداد எண்ணிக்கை సంఖ్య ಸಂಖ್ಯೆ എണ്ണം
    संख्या मात्रा क्षेत्रफल लाभार्थी जनसंख्या दिन`,
  identifier: `ref reference phone mobile mob tel telephone contact fax whatsapp pin pincode zip postcode hsn sac date dt
    time year yr period no num number id code cd sl sr sn sno srno slno serial # gstin pan aadhaa?r ifsc micr utr uan isin
    level grade band pnr rrn sku otp (?:major|minor|sub|object)\\shead लेखाशीर्ष section folio voucher vch vno type sign flag category centre mode status name दिनांक तारीख तिथि वर्ष क्रमांक क्र कोड खाता मोबाइल नाम`,
};

/** Words that make a column a percentage, a ratio or a count, wherever they stand in its heading. */
export const MEASURE_WORDS = `^coupon$ percent percentage pct per\\scent price\\sto\\s(?:book|earning|sale) debt\\s?(?:/|to)\\s?eq(?:uity)?
  (?:profit|ebitda|operating)\\smargin (?:[csi]?gst|tax|tds|vat|cess|interest|growth|literacy|conversion)\\srate
  rate\\sof\\s(?:[csi]?gst|tax|tds|vat|interest|growth|return|depreciation) प्रतिशत भौतिक`;

/**
 * Words that suggest money only if no other word decides: "Days Paid" holds days, and "Total Qty" a quantity.
 */
export const WEAK_MONEY_WORDS = `total subtotal gross net paid received receipt opening closing actual estimate allocated released
  sanctioned disbursed utili[sz]ed कुल योग`;

/** Words that say nothing about money, but suggest that their row is a header. */
export const LABEL_WORDS = `particular description narration detail remark party customer supplier vendor state district
  head scheme sector product symbol instrument विवरण राज्य जिला मद योजना`;

/**
 * The words after one of these only qualify the word before it: "Amount per Month" is an amount, not a month.
 */
export const QUALIFIERS =
  'per of as till to for this last in at on with without after before incl excl including excluding upto up during since by from';

/** Other currencies. Codes that are also ordinary words, such as ALL, TOP and BOB, are left out. */
export const FOREIGN_WORDS = `usd eur gbp aed sgd aud cad jpy sar kwd chf cny hkd qar omr dollar euro fcy forex intl
  foreign\\scurrency`;

/** Headings of a column that holds currency codes. */
export const CURRENCY_COLUMN_WORDS = 'currency ccy crcy curr';

/** Headings of a column that holds only debits. */
export const DEBIT_WORDS = 'dr debit withdrawal withdrawl नामे निकासी';
/** Headings of a column that holds only credits. */
export const CREDIT_WORDS = 'cr credit deposit जमा';
export const BALANCE_WORDS = 'balance bal closing opening शेष';

/** Things that are never credited, so that a "Cr" beside one means crore: "Market Cap (Cr)". */
export const CRORE_WORDS = `cap mcap turnover outlay revenue budget aum profit valuation cost investment allocation
  expenditure collection size gdp`;

/**
 * Matches "Inwards Qty". Tally writes a row of these under a day book's header. They say what some of the
 * cells below hold, and are not part of the columns' names.
 */
export const SECOND_MEANING = /^(inwards|outwards) qty$/i;

/** Sums that governments and companies report, often in lakhs or crores. */
export const LARGE_SUM_WORDS = `cap mcap turnover outlay revenue budget aum allocation expenditure gdp grant fund released
  sanctioned estimate actual advances npa बजट आवंटन परिव्यय अनुदान`;

/** National figures, which are likely to be in lakhs or crores even if each row has a date. */
export const NATIONAL_WORDS = 'rbi gdp gsdp npa';

/** Headings of the label column in a government's or a company's report. */
export const PUBLIC_SUBJECTS = 'year fy quarter state district scheme sector ministry राज्य जिला योजना';

/** Headings of figures per share, which are in rupees whatever the unit of their table. */
export const PER_SHARE_WORDS = 'eps dps per\\s(?:equity\\s)?share face\\svalue';

/** Headings of columns that are not added up. A total row has their average or their last figure instead. */
export const UNADDED_WORDS = `price rate avg average mean ltp nav mrp per unit cumulative running limit दर`;

/**
 * Under a title with one of these words, columns of months or years hold money. "Sales" is left out, since
 * sales may be counted in pieces.
 */
export const MONEY_SUBJECTS = `money amount rupee fee salary salarie expense expenditure rent donation contribution
  subscription payment budget`;

/** In a title with one of these words, "(in lakhs)" counts things and not rupees. */
export const COUNTED_SUBJECTS = `population census production area (?:no\\.?|number)\\sof passenger employment enrolment जनसंख्या`;

/** Matches a title above counts or percentages: "Number of accounts", "As % of GDP" and "Key ratios". */
export const NOT_MONEY_TITLES =
  /^\W*((table|part) \S+ \W*)?((total )?(nos?\.?|number) of [^:\d]*$|(as|in) (an? )?(%|per ?cent))|\b(ratios|growth rates?)\W*$/i;

/** Matches "Figures in brackets are percentages", a footnote that makes "(6.4)" a percentage and not a loss. */
export const BRACKETS_ARE_SHARES =
  /\bin (the )?(parenthes[ei]s|brackets?)\b.{0,40}(per ?cent|%|share|growth|ratio)/i;

/** Matches "Opening" and "Purchases". In a stock register these head quantities as often as values. */
export const STOCK_MOVEMENTS = /^(opening|closing|purchase|sale|receipt|received|issued?|balance)s?$/i;
