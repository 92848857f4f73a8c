// The scripts that need more than their characters to be shown right.

/** Hebrew and Arabic, in which Urdu is written. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
/** Those, and the scripts from Devanagari to Myanmar. */
const COMPLEX_LETTER = '[\\u0590-\\u109f\\ufb1d-\\ufdff\\ufe70-\\ufefc]';
/** Matches "पाँच सौ रुपये": such letters, with the spaces, joiners and signs between them. */
const COMPLEX_STRETCH = new RegExp(
  `(${COMPLEX_LETTER}(?:[ ,.\\-\\u200c\\u200d]*${COMPLEX_LETTER})*[\\u200c\\u200d]?)`,
);

/** These characters turn the text after them around, and so could reverse the amount that follows a name. */
export const DIRECTION_CONTROLS = /[\u202a-\u202e\u2066-\u2069]/g;
const LEFT_TO_RIGHT_MARK = '\u200e';

export function isRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/**
 * Keeps a value and the text around it from drawing each other into their own directions. An Urdu name would move the
 * figure after it, and Urdu around "2026-27/101" would swap its parts. Word and LibreOffice both know this mark.
 */
export function keepDirection(value: string, isAmongRightToLeft: boolean): string {
  if (isRightToLeft(value)) return isAmongRightToLeft ? value : value + LEFT_TO_RIGHT_MARK;
  return isAmongRightToLeft && /\d/.test(value) ? LEFT_TO_RIGHT_MARK + value + LEFT_TO_RIGHT_MARK : value;
}

/** Every second piece is in a script for which Word has a font of its own. */
export function splitAtComplexScripts(text: string): string[] {
  return text.split(COMPLEX_STRETCH);
}
