import type { WorldLanguage } from '../locales/match-locale.js';
import { defineLanguage } from './define-language.js';
import { en } from './english.js';
import { af } from './languages/af.js';
import { am } from './languages/am.js';
import { ar } from './languages/ar.js';
import { az } from './languages/az.js';
import { be } from './languages/be.js';
import { bg } from './languages/bg.js';
import { ca } from './languages/ca.js';
import { cs } from './languages/cs.js';
import { da } from './languages/da.js';
import { de } from './languages/de.js';
import { el } from './languages/el.js';
import { es } from './languages/es.js';
import { et } from './languages/et.js';
import { fa } from './languages/fa.js';
import { fi } from './languages/fi.js';
import { fil } from './languages/fil.js';
import { fr } from './languages/fr.js';
import { he } from './languages/he.js';
import { hr } from './languages/hr.js';
import { hu } from './languages/hu.js';
import { id } from './languages/id.js';
import { is } from './languages/is.js';
import { it } from './languages/it.js';
import { ja } from './languages/ja.js';
import { ka } from './languages/ka.js';
import { km } from './languages/km.js';
import { ko } from './languages/ko.js';
import { lt } from './languages/lt.js';
import { lv } from './languages/lv.js';
import { ms } from './languages/ms.js';
import { my } from './languages/my.js';
import { nb, no } from './languages/nb.js';
import { nl } from './languages/nl.js';
import { pl } from './languages/pl.js';
import { pt } from './languages/pt.js';
import { ro } from './languages/ro.js';
import { ru } from './languages/ru.js';
import { sk } from './languages/sk.js';
import { sl } from './languages/sl.js';
import { sq } from './languages/sq.js';
import { sr } from './languages/sr.js';
import { sv } from './languages/sv.js';
import { sw } from './languages/sw.js';
import { th } from './languages/th.js';
import { tr } from './languages/tr.js';
import { uk } from './languages/uk.js';
import { vi } from './languages/vi.js';
import { yue } from './languages/yue.js';
import { zh } from './languages/zh.js';

export type { WorldLanguage };
export {
  af,
  am,
  ar,
  az,
  be,
  bg,
  ca,
  cs,
  da,
  de,
  el,
  en,
  es,
  et,
  fa,
  fi,
  fil,
  fr,
  he,
  hr,
  hu,
  id,
  is,
  it,
  ja,
  ka,
  km,
  ko,
  lt,
  lv,
  ms,
  my,
  nb,
  nl,
  no,
  pl,
  pt,
  ro,
  ru,
  sk,
  sl,
  sq,
  sr,
  sv,
  sw,
  th,
  tr,
  uk,
  vi,
  yue,
  zh,
};

/**
 * Every language that has words, and at the end a fallback that writes figures in any other locale of the runtime.
 */
export const world: readonly WorldLanguage[] = /* @__PURE__ */ Object.freeze([
  af,
  am,
  ar,
  az,
  be,
  bg,
  ca,
  cs,
  da,
  de,
  el,
  en,
  es,
  et,
  fa,
  fi,
  fil,
  fr,
  he,
  hr,
  hu,
  id,
  is,
  it,
  ja,
  ka,
  km,
  ko,
  lt,
  lv,
  ms,
  my,
  nb,
  nl,
  no,
  pl,
  pt,
  ro,
  ru,
  sk,
  sl,
  sq,
  sr,
  sv,
  sw,
  th,
  tr,
  uk,
  vi,
  yue,
  zh,
  /* @__PURE__ */ defineLanguage('und'),
]);
