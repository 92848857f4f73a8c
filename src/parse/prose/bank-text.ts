// "Cr" is crore in a newspaper and credit on a bank's message. The text around the figure tells which.
import type { Cursor } from '../figures/cursor.js';
import type { TokenKind } from '../figures/tokens.js';
import type { ProseCandidate } from './candidate.js';

/** About the length of a text message, to each side. */
const NEARBY = 240;
/** The same, in tokens. */
const NEARBY_TOKENS = 60;

const BALANCE =
  /(?:\bbal|\b(?:av[a-z]*|cl[a-z]*|ledger|total|a\/c|account|current|opening)\W{0,2}bal(?:ance)?|\bbalance(?= ?[:-]| is))(?:\W|is|of|amt|rs|inr){0,12}$/i;
const ACCOUNT =
  /\ba\/c|\bacc?t\b|\bac\b ?(?:no|[x*\d])|\byour (?:\w+ ){0,3}(?:account|card)|[x*]{2}\d{2}|\baccount (?:no|number|ending|[x*\d])|\b(?:upi|imps|neft|rtgs)[ :/-]*(?:ref|id|\d{6})|\bavl\b/i;
const BANKING = /\b(?:account|upi|debited|credited|balance)\b/i;
const NEWS =
  /\b(?:profits?|loss|revenues?|turnover|crores?|lakhs?|govt|government|centre|firm|company|scheme|farmers|accounts|transactions|quarter|q[1-4]|fy ?\d\d|worth|deficit|fraud|scam|rose|rises|fell|falls|says?|said|balance (?:of|sheet))\b/i;
/** Matches the measures of a data pack, of gold and of reward points, which have balances too. */
const MEASURE = /^(?:[kmg]b|gms?|pts)$/i;
const NAME_AFTER = /^\.? ?\p{Lu}(?:\p{Ll}|\.)/u;

/** What is known of one "Cr" or "Dr" and its figure. */
interface SideEvidence {
  isDebit: boolean;
  hasPaise: boolean;
  isBalance: boolean;
  namesAccount: boolean;
  speaksOfBanking: boolean;
  readsAsNews: boolean;
  leadsName: boolean;
  /** News writes "cr", and banks "Cr" or "CR". */
  isLowerCase: boolean;
}

type SideVerdict = Extract<TokenKind, 'plainSide' | 'doubtfulSide' | 'word'> | undefined;

/** The first row that holds decides. With none, "Cr" is crore, and "Dr" needs a ledger. */
const VERDICTS: [reason: string, holds: (evidence: SideEvidence) => boolean, verdict: SideVerdict][] = [
  ['"Dr. Rao" is a person', (it) => it.isDebit && it.leadsName && !it.hasPaise && !it.isBalance, 'word'],
  [
    'a balance in debit is a debt, and its sign needs a ledger',
    (it) => it.isDebit && it.isBalance,
    undefined,
  ],
  ['an entry is debited to an account', (it) => it.isDebit && it.namesAccount, 'plainSide'],
  ['no other "Dr" is known', (it) => it.isDebit, undefined],
  [
    'a bank gives paise',
    (it) => !it.hasPaise && (it.isBalance || it.namesAccount) && !it.readsAsNews,
    'doubtfulSide',
  ],
  ['without paise it is crore', (it) => !it.hasPaise, undefined],
  ['a bank states a balance', (it) => it.isBalance && (it.namesAccount || !it.readsAsNews), 'plainSide'],
  ['nothing speaks of a bank', (it) => !it.namesAccount && !it.speaksOfBanking && !it.isBalance, undefined],
  ['the cues conflict', (it) => it.readsAsNews || (it.isLowerCase && !it.namesAccount), 'doubtfulSide'],
  ["the text is a bank's", () => true, 'plainSide'],
];

/** Changes the kind of each "Cr" and "Dr" after a figure that is not what it is in a text of one amount. */
export function judgeSides(cursor: Cursor): void {
  for (const [index, token] of cursor.tokens.entries()) {
    if (token.kind !== 'cr' && token.kind !== 'dr') continue;
    cursor.index = index;
    if (cursor.peek(-1).kind !== 'figure') {
      if (token.kind === 'dr' && leadsName(cursor)) token.kind = 'word';
      continue;
    }
    const evidence = gatherEvidence(cursor);
    const verdict = VERDICTS.find(([, holds]) => holds(evidence))?.[2];
    if (verdict === 'word' || (verdict && !cursor.options.ledger))
      Object.assign(token, { kind: verdict, power: 0 });
    token.isBanks = evidence.hasPaise && (evidence.isBalance || verdict === 'plainSide');
  }
  cursor.index = 0;
}

/** A bank's message gives the balance in rupees, and often with no sign: "Avl Bal:7215.30". It counts as the weaker mark. */
export function markBalances(cursor: Cursor, candidates: ProseCandidate[]): void {
  for (const candidate of candidates) {
    if (candidate.mark !== 'none' || candidate.next !== candidate.first + 1) continue;
    cursor.index = candidate.next;
    const endsClause = cursor.peek().kind === 'end' || cursor.peek().kind === 'dot';
    if (!endsClause && !/\.\d\d$/.test(cursor.word(-1))) continue;
    const { isBalance, namesAccount, readsAsNews } = gatherEvidence(cursor);
    const around = cursor.tokens.slice(
      Math.max(cursor.index - NEARBY_TOKENS, 0),
      cursor.index + NEARBY_TOKENS,
    );
    const isInRupees = !around.some(({ kind }) => kind === 'foreign');
    if (isBalance && namesAccount && !readsAsNews && isInRupees && !MEASURE.test(cursor.word()))
      candidate.mark = 'unit';
  }
}

function leadsName(cursor: Cursor): boolean {
  const { end } = cursor.peek();
  return NAME_AFTER.test(cursor.text.slice(end, end + 4));
}

function gatherEvidence(cursor: Cursor): SideEvidence {
  const { start, end } = cursor.peek(-1);
  const before = cursor.text.slice(Math.max(start - NEARBY, 0), start);
  const around = `${before} ${cursor.text.slice(end, end + NEARBY)}`;
  return {
    isDebit: cursor.peek().kind === 'dr',
    hasPaise: /\.\d\d$/.test(cursor.word(-1)),
    isBalance: BALANCE.test(before.slice(-40)),
    namesAccount: ACCOUNT.test(around),
    speaksOfBanking: BANKING.test(around),
    readsAsNews: NEWS.test(around),
    leadsName: leadsName(cursor),
    isLowerCase: cursor.word() === 'cr',
  };
}
