/** The code point of zero in each numbering system; the other nine digits follow it. */
export const ZEROS: Readonly<Record<string, number>> = {
  latn: 0x30,
  arab: 0x660,
  arabext: 0x6f0,
  deva: 0x966,
  beng: 0x9e6,
  guru: 0xa66,
  gujr: 0xae6,
  orya: 0xb66,
  tamldec: 0xbe6,
  telu: 0xc66,
  knda: 0xce6,
  mlym: 0xd66,
  thai: 0xe50,
  laoo: 0xed0,
  tibt: 0xf20,
  mymr: 0x1040,
  khmr: 0x17e0,
  limb: 0x1946,
  lepc: 0x1c40,
  olck: 0x1c50,
  mtei: 0xabf0,
  fullwide: 0xff10,
};

export const LATIN_ZERO = 0x30;

/** Rewrites the Latin digits of `text` in the numbering system that starts at `zero`. */
export function toNativeDigits(text: string, zero: number): string {
  return zero === LATIN_ZERO
    ? text
    : text.replace(/\d/g, (digit) => String.fromCharCode(zero + Number(digit)));
}

const DIGIT_ZEROS = /* @__PURE__ */ Object.values(ZEROS);

/** The code of the zero of a digit's script, or 0 for any other character. */
export function zeroOf(code: number): number {
  if (code < 0x660) return code >= LATIN_ZERO && code <= LATIN_ZERO + 9 ? LATIN_ZERO : 0;
  return DIGIT_ZEROS.find((zero) => code >= zero && code <= zero + 9) ?? 0;
}
