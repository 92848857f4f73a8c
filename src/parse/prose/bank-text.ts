// "Cr" means crore in a newspaper and credit in a bank's message. The text around the figure tells which it is.
import type { Cursor } from '../figures/cursor.js';
import type { ProseCandidate } from './candidate.js';
import { hasPaise } from './figure-shapes.js';

/** How many characters are searched on each side of a figure: about the length of a text message. */
const NEARBY_CHARACTERS = 240;
/** About the same distance, in tokens. */
const NEARBY_TOKENS = 60;
/** How many characters before a figure are tested against `BALANCE_LABEL`. */
const BALANCE_LABEL_LENGTH = 40;

/** Matches "Avl Bal: Rs " and "balance is " at the end of a text. */
const BALANCE_LABEL =
  /(?:\bbal|\b(?:av[a-z]*|cl[a-z]*|ledger|total|a\/c|account|current|opening)\W{0,2}bal(?:ance)?|\bbalance(?= ?[:-]| is))(?:\W|is|of|amt|rs|inr){0,12}$/i;
/** Matches a mention of one account or transfer: "A/c", "your savings account", "XX1234", "UPI Ref". */
const ACCOUNT =
  /\ba\/c|\bacc?t\b|\bac\b ?(?:no|[x*\d])|\byour (?:\w+ ){0,3}(?:account|card)|[x*]{2}\d{2}|\baccount (?:no|number|ending|[x*\d])|\b(?:upi|imps|neft|rtgs)[ :/-]*(?:ref|id|\d{6})|\bavl\b/i;
/** Matches general words of banking, such as "credited", which the news uses too. */
const BANKING = /\b(?:account|upi|debited|credited|balance)\b/i;
/** Matches words that are typical of business news: "profit", "Q3", "said". */
const NEWS =
  /\b(?:profits?|loss|revenues?|turnover|crores?|lakhs?|govt|government|centre|firm|company|scheme|farmers|accounts|transactions|quarter|q[1-4]|fy ?\d\d|worth|deficit|fraud|scam|rose|rises|fell|falls|says?|said|balance (?:of|sheet))\b/i;
/** Matches "GB", "gms" and "pts". A data pack, gold and reward points have balances too. */
const MEASURE = /^(?:[kmg]b|gms?|pts)$/i;
/** Matches the ". Ra" of "Dr. Rao", and the " K." of "Dr K. Rao". */
const START_OF_NAME = /^\.? ?\p{Lu}(?:\p{Ll}|\.)/u;
const START_OF_NAME_LENGTH = '. Ra'.length;

/** What is known about one "Cr" or "Dr" and the figure before it. */
interface SideEvidence {
  /** Whether the word is "Dr". */
  isDebit: boolean;
  hasPaise: boolean;
  /** Whether a label such as "Avl Bal" stands before the figure. */
  isBalance: boolean;
  namesAccount: boolean;
  speaksOfBanking: boolean;
  readsAsNews: boolean;
  /** Whether a person's name seems to follow the word. */
  precedesName: boolean;
  /** Whether the word is "cr", as the news writes it. Banks write "Cr" or "CR". */
  isLowerCase: boolean;
}

interface SideRule {
  reason: string;
  holds: (evidence: SideEvidence) => boolean;
  /** The token's new kind. If it is `unchanged`, "Cr" is crore, and "Dr" is refused without the `ledger` option. */
  verdict: 'plainSide' | 'doubtfulSide' | 'word' | 'unchanged';
}

/** The first rule that holds decides, so each rule may assume that those above it do not. */
const SIDE_RULES: SideRule[] = [
  {
    reason: '"Dr. Rao" is a person',
    holds: (it) => it.isDebit && it.precedesName && !it.hasPaise && !it.isBalance,
    verdict: 'word',
  },
  {
    reason: 'a balance in debit is a debt, and its sign needs the ledger option',
    holds: (it) => it.isDebit && it.isBalance,
    verdict: 'unchanged',
  },
  {
    reason: 'the amount is debited to an account',
    holds: (it) => it.isDebit && it.namesAccount,
    verdict: 'plainSide',
  },
  {
    reason: 'any other "Dr" needs the ledger option',
    holds: (it) => it.isDebit,
    verdict: 'unchanged',
  },
  {
    reason: "the text looks like a bank's, but a bank would give the paise",
    holds: (it) => !it.hasPaise && (it.isBalance || it.namesAccount) && !it.readsAsNews,
    verdict: 'doubtfulSide',
  },
  {
    reason: 'any other "Cr" without paise is crore',
    holds: (it) => !it.hasPaise,
    verdict: 'unchanged',
  },
  {
    reason: 'a bank states a balance',
    holds: (it) => it.isBalance && (it.namesAccount || !it.readsAsNews),
    verdict: 'plainSide',
  },
  {
    reason: 'nothing suggests a bank',
    holds: (it) => !it.namesAccount && !it.speaksOfBanking && !it.isBalance,
    verdict: 'unchanged',
  },
  {
    reason: 'there are signs of both a bank and the news',
    holds: (it) => it.readsAsNews || (it.isLowerCase && !it.namesAccount),
    verdict: 'doubtfulSide',
  },
];

/** Decides what each "Cr" and "Dr" of the text means, and changes the kind of its token to suit. */
export function judgeSides(cursor: Cursor): void {
  for (const [index, token] of cursor.tokens.entries()) {
    if (token.kind !== 'cr' && token.kind !== 'dr') continue;
    cursor.index = index;
    if (cursor.peek(-1).kind !== 'figure') {
      if (token.kind === 'dr' && precedesName(cursor)) token.kind = 'word';
      continue;
    }

    const evidence = gatherEvidence(cursor);
    // If no rule holds, there are signs of a bank and none against it.
    const verdict = SIDE_RULES.find(({ holds }) => holds(evidence))?.verdict ?? 'plainSide';
    // With the `ledger` option the word is read as a side anyway, unless it is the title of a person.
    if (verdict === 'word' || (verdict !== 'unchanged' && !cursor.options.ledger)) {
      token.kind = verdict;
      token.power = 0;
    }
    token.isBankSide = evidence.hasPaise && (evidence.isBalance || verdict === 'plainSide');
  }
  cursor.index = 0;
}

/** Gives the weaker mark, `'unit'`, to a balance that a bank's message states with no rupee sign: "Avl Bal:7215.30". */
export function markBalances(cursor: Cursor, candidates: ProseCandidate[]): void {
  for (const candidate of candidates) {
    const isBareFigure = candidate.mark === 'none' && candidate.next === candidate.first + 1;
    if (!isBareFigure) continue;
    cursor.index = candidate.next;
    if (isRupeeBalance(cursor)) candidate.mark = 'unit';
  }
}

/** Whether the figure before the cursor is the balance of an account in rupees. */
function isRupeeBalance(cursor: Cursor): boolean {
  const endsSentence = cursor.peek().kind === 'end' || cursor.peek().kind === 'dot';
  if (!endsSentence && !hasPaise(cursor.word(-1))) return false;

  const { isBalance, namesAccount, readsAsNews } = gatherEvidence(cursor);
  if (!isBalance || !namesAccount || readsAsNews || MEASURE.test(cursor.word())) return false;

  const around = cursor.tokens.slice(Math.max(cursor.index - NEARBY_TOKENS, 0), cursor.index + NEARBY_TOKENS);
  return !around.some(({ kind }) => kind === 'foreign');
}

function precedesName(cursor: Cursor): boolean {
  const { end } = cursor.peek();
  return START_OF_NAME.test(cursor.text.slice(end, end + START_OF_NAME_LENGTH));
}

/** The cursor is on the token after the figure. */
function gatherEvidence(cursor: Cursor): SideEvidence {
  const { start, end } = cursor.peek(-1);
  const before = cursor.text.slice(Math.max(start - NEARBY_CHARACTERS, 0), start);
  const around = `${before} ${cursor.text.slice(end, end + NEARBY_CHARACTERS)}`;
  return {
    isDebit: cursor.peek().kind === 'dr',
    hasPaise: hasPaise(cursor.word(-1)),
    isBalance: BALANCE_LABEL.test(before.slice(-BALANCE_LABEL_LENGTH)),
    namesAccount: ACCOUNT.test(around),
    speaksOfBanking: BANKING.test(around),
    readsAsNews: NEWS.test(around),
    precedesName: precedesName(cursor),
    isLowerCase: cursor.word() === 'cr',
  };
}
