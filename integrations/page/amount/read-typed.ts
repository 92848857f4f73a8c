// Reads what the user has typed so far, and says in plain words how it was taken or why it was not.
import { parseWords, toINR } from 'inr-format';
import { ONE_AMOUNT_READER, readOneAmount } from '../../../src/parse/one-amount.js';
import { checkTypedAmount } from '../../../src/parse/typed-amount.js';
import { optionOf } from '../../sheets/errors.js';

export interface TypedAmount {
  amount?: string;
  /** If there is an amount, a note on how it was read. If there is none, the reason. */
  remark?: string;
}

const EXAMPLES = 'Type it as 1,05,000.50, as 2.5 lakh, or in words.';

export function readTyped(text: string): TypedAmount {
  if (text.trim() === '') return { remark: `Type an amount. ${EXAMPLES}` };
  const hasDigit = /\p{Nd}/u.test(text);
  if (!hasDigit) return readSpelled(text);
  try {
    const amount = readOneAmount(text);
    if (!isCrReadAsCrore(text, amount)) return { amount };
    return {
      amount,
      remark: `“Cr” is read as crore, so this is ${toINR(amount)}. If it means credit, leave it out.`,
    };
  } catch (error) {
    return { remark: explain(text, error) };
  }
}

function readSpelled(text: string): TypedAmount {
  try {
    return { amount: String(parseWords(text)) };
  } catch {
    return { remark: `These words are not an amount. ${EXAMPLES}` };
  }
}

/** Whether the text is like "500 Cr", which is read as crores here but would be a credit of 500 in a ledger. */
function isCrReadAsCrore(text: string, amount: string): boolean {
  try {
    return readOneAmount(text, { ledger: 'credit' }) !== amount;
  } catch {
    return false;
  }
}

function explain(text: string, error: unknown): string {
  if (optionOf(error) === 'ledger')
    return 'Dr and Cr name the side of a ledger, and are no part of the amount. Leave them out, and type a minus sign if you need one.';
  const checked = checkTypedAmount(ONE_AMOUNT_READER, text, undefined);
  return checked.ok ? EXAMPLES : checked.message;
}
