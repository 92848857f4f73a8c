import { checkLength } from '../decimal/amount.js';
import { quote, typeError } from '../errors.js';

/** Throws unless `text` is a string of at most `limit` characters. */
export function checkText(text: unknown, limit: number): void {
  if (typeof text !== 'string')
    throw typeError('invalid-amount', `The text must be a string, not ${quote(text)}`);
  checkLength(text, limit);
}
