/** The words of headers and titles, model-written. Each is a pattern, and may take a plural "s". */

/** What a word says of its column. */
export const COLUMN_WORDS = {
  money: `amount amt balance bal ₹ rs inr rupee राशि धनराशि रकम रक्कम रुपये रुपए रु રકમ ਰਕਮ ਰਾਸ਼ੀ ରାଶି رقم தொகை ಮೊತ್ತ തുക`,
  /** Mostly money, so the cells have a say. */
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
  /** A thing whose column may hold its number or its amount. */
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

/** They make a column a percentage, a ratio or a count, wherever they stand in its header. */
export const MEASURE_WORDS = `^coupon$ percent percentage pct per\\scent price\\sto\\s(?:book|earning|sale) debt\\s?(?:/|to)\\s?eq(?:uity)?
  (?:profit|ebitda|operating)\\smargin (?:[csi]?gst|tax|tds|vat|cess|interest|growth|literacy|conversion)\\srate
  rate\\sof\\s(?:[csi]?gst|tax|tds|vat|interest|growth|return|depreciation) प्रतिशत भौतिक`;

/** These tell only where no other word does: "Days Paid" are days, and the "Total" of a number is one too. */
export const WEAK_MONEY_WORDS = `total subtotal gross net paid received receipt opening closing actual estimate allocated released
  sanctioned disbursed utili[sz]ed कुल योग`;

/** They say nothing of money, but mark a row as a header. */
export const LABEL_WORDS = `particular description narration detail remark party customer supplier vendor state district
  head scheme sector product symbol instrument विवरण राज्य जिला मद योजना`;

/** What follows one of these only qualifies the word before: "Amount per Month", "No. of Payments". */
export const QUALIFIERS =
  'per of as till to for this last in at on with without after before incl excl including excluding upto up during since by from';

/** The codes that are also ordinary words, as ALL, TOP and BOB are, are left out. */
export const FOREIGN_WORDS = `usd eur gbp aed sgd aud cad jpy sar kwd chf cny hkd qar omr dollar euro fcy forex intl
  foreign\\scurrency`;

export const CURRENCY_COLUMN_WORDS = 'currency ccy crcy curr';

/** A column that has one of these holds one side alone. */
export const DEBIT_WORDS = 'dr debit withdrawal withdrawl नामे निकासी';
export const CREDIT_WORDS = 'cr credit deposit जमा';
export const BALANCE_WORDS = 'balance bal closing opening शेष';

/** Nobody credits these, so a "Cr" beside one is crore. */
export const CRORE_WORDS = `cap mcap turnover outlay revenue budget aum profit valuation cost investment allocation
  expenditure collection size gdp`;

/** Tally writes this row under a day book's header. It names what some cells hold, and not the columns. */
export const SECOND_MEANING = /^(inwards|outwards) qty$/i;

/** What governments and companies report, and so often in lakhs or crores. */
export const LARGE_SUM_WORDS = `cap mcap turnover outlay revenue budget aum allocation expenditure gdp grant fund released
  sanctioned estimate actual advances npa बजट आवंटन परिव्यय अनुदान`;

/** Figures of these are in lakhs or crores even where each row has a date. */
export const NATIONAL_WORDS = 'rbi gdp gsdp npa';

/** What the rows of such a report are named for. */
export const PUBLIC_SUBJECTS = 'year fy quarter state district scheme sector ministry राज्य जिला योजना';

/** A column of these is in rupees, whatever its table counts. */
export const PER_SHARE_WORDS = 'eps dps per\\s(?:equity\\s)?share face\\svalue';

/** A column of these is not added up: its total row has an average, or the last one. */
export const UNADDED_WORDS = `price rate avg average mean ltp nav mrp per unit cumulative running limit दर`;

/** Under a title about these, columns of months or years hold money. "Sales" may be in pieces. */
export const MONEY_SUBJECTS = `money amount rupee fee salary salarie expense expenditure rent donation contribution
  subscription payment budget`;

/** A title about these gives no rupees by its "(in lakhs)". */
export const COUNTED_SUBJECTS = `population census production area (?:no\\.?|number)\\sof passenger employment enrolment जनसंख्या`;

/** A title or sub-heading above counts or shares. */
export const NOT_MONEY_TITLES =
  /^\W*((table|part) \S+ \W*)?((total )?(nos?\.?|number) of [^:\d]*$|(as|in) (an? )?(%|per ?cent))|\b(ratios|growth rates?)\W*$/i;

/** The footnote that makes "(6.4)" a share, and not a loss. */
export const BRACKETS_ARE_SHARES =
  /\bin (the )?(parenthes[ei]s|brackets?)\b.{0,40}(per ?cent|%|share|growth|ratio)/i;

/** In a table of stock, these are quantities as often as values. */
export const STOCK_MOVEMENTS = /^(opening|closing|purchase|sale|receipt|received|issued?|balance)s?$/i;
