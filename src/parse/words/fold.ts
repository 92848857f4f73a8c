const NOT_ASCII = /[^ -~]/;
const INDIC_LETTER = /[\u0900-\u0d7f]/g;
/** What writers often leave out: joiners, the nukta, an apostrophe, and the short vowels and stretching of Urdu. */
const OPTIONAL_MARKS =
  /\u200c|\u200d|\u093c|\u09bc|\u0a3c|\u0abc|\u0b3c|\u0cbc|['’]|\u0640|\u0670|[\u064b-\u0652]/g;

// Unicode lays out every Indic script alike, in a block of 128, so these offsets serve them all.
const CHANDRABINDU = 0x01;
const LETTER_A = 0x05;
const FIRST_VOWEL_SIGN = 0x3e;
const VIRAMA = 0x4d;
const VOWEL_SIGN_TO_LETTER = -0x38;

/**
 * The form in which words are compared: without case, normal form, nukta and joiners. Vowel signs become
 * letters and the virama goes, so a word looks the same alone as when it is joined to the one before.
 */
export function fold(word: string): string {
  if (!NOT_ASCII.test(word)) return word.toLowerCase();
  return foldLightly(word).replace(INDIC_LETTER, foldLetter);
}

/** The first half of `fold`, which still tells सतर from सत्र. */
export function foldLightly(word: string): string {
  return word.normalize('NFKD').toLowerCase().replace(OPTIONAL_MARKS, '').normalize();
}

function foldLetter(letter: string): string {
  const code = letter.charCodeAt(0);
  const offset = code % 128;
  if (offset === VIRAMA) return '';
  if (offset === CHANDRABINDU) return String.fromCharCode(code + 1);
  const isVowelSign = offset >= FIRST_VOWEL_SIGN && offset < VIRAMA;
  return isVowelSign ? String.fromCharCode(code + VOWEL_SIGN_TO_LETTER) : letter;
}

/** The cluster of consonants that a word opens with, or `''`. */
export function openingCluster(word: string): string {
  return word.charCodeAt(0) >= 0x900 && word.charCodeAt(1) % 128 === VIRAMA ? word.slice(0, 3) : '';
}

/** A number that is equal for words of one script, and 0 for Latin. */
export function scriptOf(text: string): number {
  const code = /[\u0600-\u1dff\ua800-\uabff]/.exec(text)?.[0].charCodeAt(0) ?? 0;
  return code < 0x700 ? code >> 8 : code >> 7;
}

/** The short "a" of a word's script. It has no vowel sign, so it vanishes when the word is joined on. */
export function inherentVowel(word: string): string {
  const code = word.charCodeAt(0);
  return code >= 0x900 && code < 0xd80 ? String.fromCharCode(code - (code % 128) + LETTER_A) : '';
}
