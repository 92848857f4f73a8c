import { memoize } from '../memoize.js';
import { hasOwn } from '../older-runtimes.js';

/** The character code of zero in each numbering system that the parser reads too. The other nine digits follow it. */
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
/** The lowest code of any other zero. */
const ARABIC_ZERO = 0x660;
/** Matches "deva". Unicode allows three to eight characters in the name of a numbering system. */
const SYSTEM_NAME = /^[a-z]{3,8}$/;
const MAX_NAME_LENGTH = 8;

/** The ten digits of a numbering system, or an empty list if it is unknown. `Intl` supplies those not in `ZEROS`. */
export const digitsOf: (name: string) => readonly string[] = /* @__PURE__ */ memoize((name) => {
  if (hasOwn(ZEROS, name))
    return Array.from({ length: 10 }, (_, digit) => String.fromCharCode((ZEROS[name] as number) + digit));
  if (!SYSTEM_NAME.test(name)) return [];

  const numberFormat = new Intl.NumberFormat(`en-u-nu-${name}`);
  if (numberFormat.resolvedOptions().numberingSystem !== name) return [];
  return Array.from({ length: 10 }, (_, digit) => numberFormat.format(digit));
});

export function isNumberingSystem(name: unknown): boolean {
  return (
    name === 'native' ||
    (typeof name === 'string' && name.length <= MAX_NAME_LENGTH && digitsOf(name).length > 0)
  );
}

/** Replaces the Latin digits of `text` with `digits`, if those are given. */
export function toNativeDigits(text: string, digits: readonly string[] | undefined): string {
  return digits ? text.replace(/\d/g, (digit) => digits[Number(digit)] as string) : text;
}

const DIGIT_ZEROS = /* @__PURE__ */ Object.values(ZEROS);

/** Given the character code of a digit, returns the code of zero in its script. Any other character gives 0. */
export function zeroOf(code: number): number {
  if (code < ARABIC_ZERO) return code >= LATIN_ZERO && code <= LATIN_ZERO + 9 ? LATIN_ZERO : 0;
  return DIGIT_ZEROS.find((zero) => code >= zero && code <= zero + 9) ?? 0;
}
