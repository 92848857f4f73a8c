// The clues for and against a column being money (see `weigh.ts`). They come from the table's arithmetic, the
// column's heading, its cells and its position.
import type { Heading } from '../headers/header.js';
import { endsInOtherWord, isMoneyKind } from '../headers/heading-kind.js';
import type { Clue } from '../weigh.js';
import type { Profile } from './profile.js';

/** The part that a column plays in a relation between the table's columns. */
export type ArithmeticPart =
  /** It is a running balance, or moves one. */
  | 'balance'
  /** The same, but in small plain numbers, which may count stock. */
  | 'balance-of-small'
  /** It is in a sum with a column that is surely money. */
  | 'sum-of-money'
  /** It is in a sum or a balance with columns that count things. */
  | 'sum-of-counts'
  /** It is in a sum of which nothing is known except that its figures are large, or small. */
  | 'sum-of-large'
  | 'sum-of-small'
  /** It is the rate or the amount in "quantity × rate = amount". */
  | 'price'
  /** It is either amount in "amount × percentage = amount". */
  | 'share'
  /** It is the quantity or the percentage in one of those products. */
  | 'quantity';

/** A column that may be money, with all the evidence about it. */
export interface Candidate extends Heading {
  index: number;
  cells: Profile;
  hasHeading: boolean;
  /** Whether the user, a title or its header gives it a unit. */
  hasUnit: boolean;
  /** Whether a title says that the figures are not rupees. */
  isOtherMeasure: boolean;
  /** Whether an earlier run of this library added it, as it does "Amount (words)". */
  isFromEarlierRun: boolean;
  /** Whether it has a name such as "GST", and another column is called "GST Amount". */
  hasAmountTwin: boolean;
  /** Whether it is headed by a date or a year, in a table whose rows or title name money. */
  isPeriodOfAccounts: boolean;
  /**
   * Whether it has a heading such as "Purchase" in a stock register, and is not written like the register's
   * money.
   */
  isStockMovement: boolean;
  /** Whether it has far more figures than any other column, apart from those that number the rows. */
  isAlone: boolean;
  /** Whether the labels just to its left name money, as on a pay slip. */
  followsMoneyLabels: boolean;
  /** Whether the table's totals have a figure in it. `undefined` where there are no totals. */
  isInTotals: boolean | undefined;
  /** Whether its header is one such as "Discount", which heads a percentage as often as an amount. */
  mayBePercentage: boolean;
  /** Whether it has only whole numbers, in a table whose figures mostly have decimals. */
  isWholeAmongDecimals: boolean;
  /** Whether other headers state lakhs or the like, and its own does not. */
  lacksUnitOfOthers: boolean;
  /** Whether it has no header, and stands apart from a table that has one. */
  isInMargin: boolean;
  /** How many of the two columns beside it are money on their own evidence. */
  moneyNeighbours: number;
  parts: Set<ArithmeticPart>;
}

/** A column is money if its clues add up to at least this score. */
export const MONEY_SCORE = 2;
/** A score in this range is too near `MONEY_SCORE` to be sure of. */
export const DOUBTFUL_SCORES = { from: 1, below: 3 };

const GST_RATES = [0.25, 1.5, 2.5, 3, 5, 6, 9, 12, 14, 18, 28, 40];
/** Marks, days and percentages rarely exceed this, and few columns of money stay below it. */
export const SMALL = 100;
/** A column whose heading suggests money may have this many words for each figure. */
const MOST_WORDS_A_FIGURE = 4;
/** A column whose heading does not suggest money needs this many numbers for each cell that cannot be read. */
const LEAST_NUMBERS_A_MALFORMED_CELL = 1.5;

type Clues = Clue<Candidate>[];

const isKind =
  (wanted: Heading['kind']) =>
  ({ kind }: Candidate): boolean =>
    kind === wanted;

const plays =
  (part: ArithmeticPart) =>
  ({ parts }: Candidate): boolean =>
    parts.has(part);

const ARITHMETIC: Clues = [
  { weight: 9, reason: 'it takes part in the running balance', holds: plays('balance') },
  { weight: 10, reason: 'it adds up with other columns of money', holds: plays('sum-of-money') },
  { weight: 8, reason: 'quantity times rate gives the amount', holds: plays('price') },
  { weight: 7, reason: 'one amount is a percentage of the other', holds: plays('share') },
  { weight: 2, reason: 'it adds up with other columns of large figures', holds: plays('sum-of-large') },
  {
    weight: 1,
    reason: 'it takes part in a running balance of small numbers',
    holds: plays('balance-of-small'),
  },
  { weight: -3, reason: 'it adds up with other columns of small numbers', holds: plays('sum-of-small') },
  { weight: -5, reason: 'it adds up with columns that count things', holds: plays('sum-of-counts') },
  { weight: -8, reason: 'it is the quantity or percentage that gives an amount', holds: plays('quantity') },
];

const HEADER: Clues = [
  { weight: 7, reason: 'its header names money', holds: isKind('money') },
  { weight: 4, reason: 'its header suggests money', holds: isKind('likely-money') },
  { weight: 3, reason: 'its header names a total', holds: isKind('sum') },
  {
    weight: 3,
    reason: 'it is one period of a set of accounts',
    holds: (column) => column.isPeriodOfAccounts,
  },
  {
    weight: 3,
    reason: 'a unit is stated for it',
    holds: ({ hasUnit, kind }) => hasUnit && kind !== 'document',
  },
  { weight: 3, reason: 'a rate above 100 is a price', holds: isPrice },
  { weight: 1, reason: 'its header names a period', holds: isKind('period') },
  { weight: 0.5, reason: 'its header names a rate', holds: isKind('rate') },
  {
    weight: -6,
    reason: 'a stock register counts things',
    holds: (column) => column.isStockMovement && !column.hasUnit,
  },
  { weight: -7, reason: 'its header names a count or a measure', holds: isKind('count') },
  { weight: -7, reason: 'it is the rate of the amount beside it', holds: (column) => column.hasAmountTwin },
  { weight: -7, reason: 'its header names a code or a date', holds: isKind('identifier') },
  { weight: -10, reason: 'its header names a percentage or a ratio', holds: isKind('percentage') },
  { weight: -20, reason: 'a title gives another measure', holds: (column) => column.isOtherMeasure },
  { weight: -40, reason: 'its header names another currency', holds: isKind('foreign') },
  { weight: -100, reason: 'an earlier run added it', holds: (column) => column.isFromEarlierRun },
];

const CELLS: Clues = [
  { weight: 22, reason: 'its cells have a rupee sign, or Dr or Cr', holds: isMarked },
  { weight: 2.5, reason: 'its figures are written as money is', holds: isMostlyWrittenAsMoney },
  { weight: -2, reason: 'it holds years', holds: ({ cells }) => holdsYears(cells) },
  { weight: -1.5, reason: 'its figures may be percentages', holds: holdsSmallWholes },
  { weight: -1.5, reason: 'it holds the rates of GST', holds: holdsTaxRates },
  {
    weight: -4,
    reason: 'it numbers the rows',
    holds: ({ cells, kind }) => !isMoneyKind(kind) && isSerial(cells),
  },
  { weight: -5, reason: 'it has leading zeros, or is as long as an account number', holds: holdsCodes },
  { weight: -6, reason: 'it holds foreign money', holds: holdsForeignMoney },
  { weight: -6, reason: 'it holds percentages or quantities', holds: holdsMeasures },
  { weight: -7, reason: 'its numbers have lost digits to an exponent', holds: holdsExponents },
  { weight: -30, reason: 'it holds mostly text', holds: holdsText },
  { weight: -30, reason: 'it is empty', holds: isUnused },
];

const POSITION: Clues = [
  {
    weight: -3.5,
    reason: 'it has whole numbers, unlike the amounts',
    holds: (column) => isNameless(column) && column.hasUnit && column.isWholeAmongDecimals,
  },
  { weight: 1, reason: 'the totals add it up', holds: isAddedUpNameless },
  {
    weight: -1,
    reason: 'it lacks the unit of the other columns',
    holds: (column) => isNameless(column) && column.lacksUnitOfOthers,
  },
  {
    weight: 3,
    reason: 'the labels beside it name money',
    holds: (column) => isNameless(column) && column.followsMoneyLabels,
  },
  {
    weight: -2,
    reason: 'the totals leave it out',
    holds: (column) => isNameless(column) && column.isInTotals === false && column.cells.moneyLike === 0,
  },
  { weight: 2, reason: 'it is the only column of numbers', holds: isOnlyCandidate },
  { weight: 2, reason: 'it stands between columns of money', holds: isAmongMoney },
  { weight: 1, reason: 'it has large figures beside a column of money', holds: isBesideMoney },
  {
    weight: -6,
    reason: 'it stands beside the table, without a header',
    holds: (column) => column.isInMargin,
  },
];

export const COLUMN_CLUES: Clues = [...ARITHMETIC, ...HEADER, ...CELLS, ...POSITION];

function isPrice({ kind, cells }: Candidate): boolean {
  return kind === 'rate' && cells.largest > SMALL;
}

function isMarked({ cells }: Candidate): boolean {
  return cells.isMost(cells.marked) && cells.amounts >= cells.words;
}

function isMostlyWrittenAsMoney({ cells, kind }: Candidate): boolean {
  return kind !== 'rate' && (cells.marked > 0 || cells.moneyLike > cells.manyDecimals);
}

function holdsYears(cells: Profile): boolean {
  return cells.years > 0 && cells.years === cells.sizes.length;
}

function holdsSmallWholes({ mayBePercentage, cells }: Candidate): boolean {
  return mayBePercentage && cells.sizes.length > 2 && cells.largest <= SMALL && cells.moneyLike === 0;
}

function holdsTaxRates({ mayBePercentage, cells: { sizes } }: Candidate): boolean {
  return mayBePercentage && sizes.length > 2 && sizes.every((size) => GST_RATES.includes(size));
}

function isSerial(cells: Profile): boolean {
  return cells.moneyLike === 0 && cells.serials > 1 && cells.isMost(cells.serials);
}

/**
 * Whether the cells look like codes. Under a heading that names money most of them must, since a single one
 * may just be a large amount.
 */
function holdsCodes({ cells, kind }: Candidate): boolean {
  return cells.codes > 0 && cells.moneyLike === 0 && (!isMoneyKind(kind) || cells.isMost(cells.codes));
}

/**
 * Whether most figures are in another currency. Under a heading that names money this does not count: the
 * column stays an amount column, so that a cell that is not rupees stops the run.
 */
function holdsForeignMoney({ cells, kind }: Candidate): boolean {
  return cells.foreign > cells.amounts && !isMoneyKind(kind);
}

/**
 * Whether most figures are percentages or quantities. Under a heading that names money, a single amount is
 * enough to keep the column, since Tally puts quantities and amounts in the same one.
 */
function holdsMeasures({ cells, kind }: Candidate): boolean {
  return cells.measures > cells.amounts && (cells.amounts === 0 || !isMoneyKind(kind));
}

function holdsExponents({ cells, kind }: Candidate): boolean {
  return cells.exponents > cells.amounts && kind !== 'money';
}

/**
 * Whether the column has too much text to be money. The more surely its heading names money, the more it may
 * have.
 */
function holdsText({ cells, kind }: Candidate): boolean {
  const { amounts, foreign, exponents, figures, words, unreadable } = cells;
  if (kind === 'money') return amounts === 0 && words > figures;

  const numbers = amounts + foreign + exponents;
  const malformed = unreadable - exponents;
  if (isMoneyKind(kind) || kind === 'rate')
    return numbers < malformed || figures * MOST_WORDS_A_FIGURE < words;
  return numbers + cells.measures < Math.max(words, LEAST_NUMBERS_A_MALFORMED_CELL * malformed);
}

/**
 * Whether the column is empty, and its heading does not clearly name money. A bank statement with no deposits
 * still has its column of deposits.
 */
function isUnused({ cells, kind, name }: Candidate): boolean {
  return cells.isEmpty && (!isMoneyKind(kind) || endsInOtherWord(name));
}

/** Whether it has amounts, but no heading that says what they are. */
function isNameless({ kind, cells }: Candidate): boolean {
  return kind === 'unknown' && cells.amounts > 0;
}

function isAddedUpNameless({ kind, cells, isInTotals }: Candidate): boolean {
  return (kind === 'unknown' || kind === 'document') && isInTotals === true && cells.median > SMALL;
}

function isOnlyCandidate({ isAlone, hasHeading, kind }: Candidate): boolean {
  return isAlone && (!hasHeading || kind === 'rate');
}

function isAmongMoney({ moneyNeighbours, kind, cells }: Candidate): boolean {
  return moneyNeighbours === 2 && kind === 'unknown' && (cells.largest > SMALL || cells.largest === 0);
}

function isBesideMoney({ moneyNeighbours, kind, cells }: Candidate): boolean {
  return moneyNeighbours > 0 && kind !== 'document' && cells.median > SMALL && new Set(cells.sizes).size > 1;
}

/** Whether it makes sense to add up its cells. It does not for percentages, codes, years and row numbers. */
export function isAddable(column: Candidate): boolean {
  const { cells, kind } = column;
  const isCode = holdsCodes(column) || (!isMoneyKind(kind) && (isSerial(cells) || holdsYears(cells)));
  return cells.amounts > 0 && cells.amounts >= cells.words && kind !== 'percentage' && !isCode;
}
