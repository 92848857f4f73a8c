import { sr_CLDR, sr_Latn_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';
import type { Grammar } from '../grammar.js';
import { slavicRules } from '../slavic-rules.js';

const cyrillic = (): Omit<Grammar, 'cldr'> => ({
  and: ' и ',
  currencies: {
    INR: ['f:', 'f:пајса|пајсе|пајси'],
    USD: ['m:', 'm:цент|цента|центи'],
    EUR: ['m:', 'm:цент|цента|центи'],
    GBP: ['f:', 'm:пени|пенија'],
    RSD: ['m:', 'f:пара|паре|пара'],
  },
  shortNames: { RSD: 'динар|динара' },
  rules: slavicRules({
    minus: 'минус',
    point: 'зарез',
    zero: 'нула',
    gendered: { masculine: 'један; два;', feminine: 'једна; две;', neuter: 'једно; два;' },
    rest: `три; четири; пет; шест; седам; осам; девет; десет; једанаест; дванаест; тринаест; четрнаест; петнаест; шеснаест; седамнаест; осамнаест; деветнаест;
20: двадесет[ >>]; 30: тридесет[ >>]; 40: четрдесет[ >>]; 50: педесет[ >>]; 60: шездесет[ >>]; 70: седамдесет[ >>]; 80: осамдесет[ >>]; 90: деведесет[ >>];
100: сто[ >>]; 200: двеста[ >>]; 300: триста[ >>]; 400: <<сто[ >>];`,
    scales: `1000: хиљаду[ >>]; 2000: <f< $(cardinal,few{хиљаде}other{хиљада})$[ >>];
1000000: <m< $(cardinal,one{милион}other{милиона})$[ >>];
1000000000: <f< $(cardinal,one{милијарда}few{милијарде}other{милијарди})$[ >>];
1000000000000: <m< $(cardinal,one{билион}other{билиона})$[ >>];`,
  }),
});

/** The two alphabets, in matching order. */
const CYRILLIC = 'абвгдђежзијклљмнњопрстћуфхцчџш';
const LATIN = 'a b v g d đ e ž z i j k l lj m n nj o p r s t ć u f h c č dž š';

/** Transliterates every string within a piece of plain data. */
function inLatin<Data>(data: Data): Data {
  const letters = LATIN.split(' ');
  const toLatin = (letter: string): string => letters[CYRILLIC.indexOf(letter)] ?? letter;
  const json = JSON.stringify(data).replace(/\p{sc=Cyrillic}/gu, toLatin);
  return JSON.parse(json) as Data;
}

/** Serbian, in both scripts. */
export const sr = /* @__PURE__ */ defineLanguage('sr', () => ({
  cldr: sr_CLDR,
  ...cyrillic(),
  variants: { Latn: { cldr: sr_Latn_CLDR, ...inLatin(cyrillic()) } },
}));
