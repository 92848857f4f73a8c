import { memoize } from '../memoize.js';
import { hasOwn } from '../older-runtimes.js';

/** The zero of each numbering system that is also read; the other nine digits follow it. */
const ZEROS: Readonly<Record<string, number>> = {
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

/** The ten digits of any decimal numbering system. Those beyond `ZEROS` come from the runtime. */
export const digitsOf: (name: string) => readonly string[] = /* @__PURE__ */ memoize((name) => {
  if (hasOwn(ZEROS, name))
    return Array.from({ length: 10 }, (_, digit) => String.fromCharCode((ZEROS[name] as number) + digit));
  const numbers = /^[a-z]{3,8}$/.test(name) && new Intl.NumberFormat(`en-u-nu-${name}`);
  return numbers && numbers.resolvedOptions().numberingSystem === name
    ? Array.from({ length: 10 }, (_, digit) => numbers.format(digit))
    : [];
});

export function isNumberingSystem(name: unknown): boolean {
  return name === 'native' || (typeof name === 'string' && name.length <= 8 && digitsOf(name).length > 0);
}

/** Rewrites the Latin digits of `text`. */
export function toNativeDigits(text: string, digits: readonly string[] | undefined): string {
  return digits ? text.replace(/\d/g, (digit) => digits[Number(digit)] as string) : text;
}

const DIGIT_ZEROS = /* @__PURE__ */ Object.values(ZEROS);

/** The code of the zero of a digit's script, or 0 for any other character. */
export function zeroOf(code: number): number {
  if (code < 0x660) return code >= LATIN_ZERO && code <= LATIN_ZERO + 9 ? LATIN_ZERO : 0;
  return DIGIT_ZEROS.find((zero) => code >= zero && code <= zero + 9) ?? 0;
}
