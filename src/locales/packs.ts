import { as, asReading } from './as.js';
import { bn, bnReading } from './bn.js';
import { en, enReading } from './en.js';
import { gu, guReading } from './gu.js';
import { hi, hiReading } from './hi.js';
import { kn, knReading } from './kn.js';
import { ml, mlReading } from './ml.js';
import { mr, mrReading } from './mr.js';
import { ne, neReading } from './ne.js';
import { or, orReading } from './or.js';
import { pa, paReading } from './pa.js';
import { ta, taReading } from './ta.js';
import { te, teReading } from './te.js';
import { ur, urReading } from './ur.js';
import type { LanguagePack, ReadingWords, ReadLanguage } from './language-pack.js';

/** The languages built into the main entry. */
export const PACKS: readonly LanguagePack[] = [en, hi, mr, gu, bn, pa, or, as, ur, ne, ta, te, kn, ml];

const READINGS: Partial<Record<string, ReadingWords>> = {
  en: enReading,
  hi: hiReading,
  mr: mrReading,
  gu: guReading,
  bn: bnReading,
  pa: paReading,
  or: orReading,
  as: asReading,
  ur: urReading,
  ne: neReading,
  ta: taReading,
  te: teReading,
  kn: knReading,
  ml: mlReading,
};

/** A pack's own reading words, or else those of the built-in language with the same subtag. */
export function readingOf(pack: LanguagePack): ReadingWords {
  return pack.reading ?? READINGS[pack.language] ?? { scales: {} };
}

export function withReading(pack: LanguagePack): ReadLanguage {
  return { pack, reading: readingOf(pack) };
}
