// Folding removes the differences of spelling that do not change a word, so that its variants compare equal.

const NOT_ASCII = /[^ -~]/;
/** Matches a character of the Indic scripts, from Devanagari to Malayalam. */
const INDIC_LETTER = /[\u0900-\u0d7f]/g;
/** Matches a character of the Arabic script, or of a script of South or South-East Asia. */
const NON_LATIN_LETTER = /[\u0600-\u1dff\ua800-\uabff]/;
/**
 * What writers often leave out: joiners, the nukta (a dot below), an apostrophe, and Urdu's short vowels and
 * tatweel.
 */
const OPTIONAL_MARKS =
  /\u200c|\u200d|\u093c|\u09bc|\u0a3c|\u0abc|\u0b3c|\u0cbc|['’]|\u0640|\u0670|[\u064b-\u0652]/g;

const ARABIC_BLOCK_START = 0x600;
const ARABIC_BLOCK_END = 0x700;
const INDIC_START = 0x900;
const INDIC_END = 0xd80;

// Unicode gives each Indic script a block of 128 characters with the same layout, so these offsets serve them all.
const BLOCK_SIZE = 128;
/** A sign for a nasal vowel. Writers use it and the anusvara for each other. */
const CHANDRABINDU = 0x01;
const ANUSVARA = 0x02;
const LETTER_A = 0x05;
const FIRST_VOWEL_SIGN = 0x3e;
/** The sign that removes the vowel of a consonant, and so joins it to the next consonant. */
const VIRAMA = 0x4d;
/** The distance from a vowel sign to the letter for the same vowel: from ा to आ. */
const VOWEL_SIGN_TO_LETTER = -0x38;

/**
 * The form in which words are compared. It does all that `foldLightly` does. It also turns vowel signs into letters
 * and drops the virama, so that a word looks the same alone as when it is joined to the word before it.
 */
export function fold(word: string): string {
  if (!NOT_ASCII.test(word)) return word.toLowerCase();
  return foldLightly(word).replace(INDIC_LETTER, foldLetter);
}

/**
 * Puts a word in lower case and in one Unicode normal form, and drops its optional marks. Unlike `fold`, it keeps
 * सतर and सत्र apart.
 */
export function foldLightly(word: string): string {
  return word.normalize('NFKD').toLowerCase().replace(OPTIONAL_MARKS, '').normalize();
}

function foldLetter(letter: string): string {
  const code = letter.charCodeAt(0);
  const offset = code % BLOCK_SIZE;
  if (offset === VIRAMA) return '';
  if (offset === CHANDRABINDU) return String.fromCharCode(code - CHANDRABINDU + ANUSVARA);
  const isVowelSign = offset >= FIRST_VOWEL_SIGN && offset < VIRAMA;
  return isVowelSign ? String.fromCharCode(code + VOWEL_SIGN_TO_LETTER) : letter;
}

/**
 * The two joined consonants with which an Indic word starts, such as the स्त of स्तर. It is `''` for any other
 * word.
 */
export function openingCluster(word: string): string {
  const startsWithCluster = word.charCodeAt(0) >= INDIC_START && word.charCodeAt(1) % BLOCK_SIZE === VIRAMA;
  return startsWithCluster ? word.slice(0, 3) : '';
}

/** Identifies the script of a text by the Unicode block of its first letter that is not Latin. It is 0 for Latin. */
export function scriptOf(text: string): number {
  const code = NON_LATIN_LETTER.exec(text)?.[0].charCodeAt(0);
  if (code === undefined) return 0;
  // The Arabic block is twice as long as the others, and both halves are one script.
  return Math.floor((code < ARABIC_BLOCK_END ? ARABIC_BLOCK_START : code) / BLOCK_SIZE);
}

export function isLatin(word: string): boolean {
  return scriptOf(word) === 0;
}

/**
 * The letter for a short "a" in the script of an Indic word, or `''` for any other word. This vowel has no vowel
 * sign, so a word that starts with it loses it when joined to the word before.
 */
export function inherentVowel(word: string): string {
  const code = word.charCodeAt(0);
  const isIndic = code >= INDIC_START && code < INDIC_END;
  return isIndic ? String.fromCharCode(code - (code % BLOCK_SIZE) + LETTER_A) : '';
}
