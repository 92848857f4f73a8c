// The amounts that every race uses.
import { variedAmounts } from '../support/random.js';

/**
 * Amounts from ten paise to a thousand crore, spread evenly over the magnitudes, so that about one in eight is
 * below two rupees. Every fifth is negative.
 */
export function mixedAmounts(count) {
  return variedAmounts(count).map((amount, index) => (index % 5 === 4 ? -amount : amount));
}
