// The scripts that need more than their characters to be shown right.

/** Hebrew and Arabic, in which Urdu is written. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
/** Those, and the scripts from Devanagari to Myanmar. */
const COMPLEX_LETTER = '[\\u0590-\\u109f\\ufb1d-\\ufdff\\ufe70-\\ufefc]';
/** Matches "पाँच सौ रुपये": such letters, with the spaces, joiners and signs between them. */
const COMPLEX_STRETCH = new RegExp(
  `(${COMPLEX_LETTER}(?:[ ,.\\-\\u200c\\u200d]*${COMPLEX_LETTER})*[\\u200c\\u200d]?)`,
);

export function isRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** Keeps an Urdu name from drawing the figure after it into its own direction. */
export function isolateRightToLeft(text: string): string {
  return isRightToLeft(text) ? `\u2068${text}\u2069` : text;
}

/** Every second piece is in a script for which Word has a font of its own. */
export function splitAtComplexScripts(text: string): string[] {
  return text.split(COMPLEX_STRETCH);
}
