// Handles the writing systems that need special care in a document: right-to-left scripts, and what Word calls
// complex scripts, such as Devanagari.

/** Matches a letter of Hebrew or of Arabic, the script in which Urdu is written. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
/** A letter of a right-to-left script, or of a script from Devanagari to Myanmar in Unicode's order. */
const COMPLEX_LETTER = '[\\u0590-\\u109f\\ufb1d-\\ufdff\\ufe70-\\ufefc]';
/** Matches "पाँच सौ रुपये": such letters, with the spaces, joiners and signs between them. */
const COMPLEX_STRETCH = new RegExp(
  `(${COMPLEX_LETTER}(?:[ ,.\\-\\u200c\\u200d]*${COMPLEX_LETTER})*[\\u200c\\u200d]?)`,
);

/**
 * The characters that change the direction of the text after them. In a name, one could reverse the amount that
 * follows.
 */
export const DIRECTION_CONTROLS = /[\u202a-\u202e\u2066-\u2069]/g;
const LEFT_TO_RIGHT_MARK = '\u200e';

export function isRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/**
 * Adds left-to-right marks, so that a value and the text around it do not reorder each other. Without them, an Urdu
 * name would move the figure after it, and Urdu text around "2026-27/101" would swap the parts of that number. Word and
 * LibreOffice both honour the mark.
 */
export function keepDirection(value: string, isAmongRightToLeft: boolean): string {
  if (isRightToLeft(value)) return isAmongRightToLeft ? value : value + LEFT_TO_RIGHT_MARK;
  return isAmongRightToLeft && /\d/.test(value) ? LEFT_TO_RIGHT_MARK + value + LEFT_TO_RIGHT_MARK : value;
}

/** Splits a text so that the pieces at odd indexes are in a complex script, for which Word uses a separate font. */
export function splitAtComplexScripts(text: string): string[] {
  return text.split(COMPLEX_STRETCH);
}
