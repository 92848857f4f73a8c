import { ar_CLDR } from '../../generated/cldr-world.js';
import { defineLanguage } from '../define-language.js';

/** A noun's singular, dual, plural and accusative. */
type Forms = [string, string, string, string];

const RIYAL: Forms = ['ريال', 'ريالان', 'ريالات', 'ريالًا'];
const DIRHAM: Forms = ['درهم', 'درهمان', 'دراهم', 'درهمًا'];
const DINAR: Forms = ['دينار', 'ديناران', 'دنانير', 'دينارًا'];
const POUND: Forms = ['جنيه', 'جنيهان', 'جنيهات', 'جنيهًا'];
const LIRA: Forms = ['ليرة', 'ليرتان', 'ليرات', 'ليرة'];
const FILS: Forms = ['فلس', 'فلسان', 'فلوس', 'فلسًا'];
const PIASTRE: Forms = ['قرش', 'قرشان', 'قروش', 'قرشًا'];
const CENT: Forms = ['سنت', 'سنتان', 'سنتات', 'سنتًا'];
const CENTIME: Forms = ['سنتيم', 'سنتيمان', 'سنتيمات', 'سنتيمًا'];
const BAISA: Forms = ['بيسة', 'بيستان', 'بيسات', 'بيسة'];

const CURRENCIES: Record<string, [major: Forms, adjective: string, minor: Forms]> = {
  INR: [['روبية', 'روبيتان', 'روبيات', 'روبية'], 'هندي', BAISA],
  USD: [['دولار', 'دولاران', 'دولارات', 'دولارًا'], 'أمريكي', CENT],
  EUR: [['يورو', 'اثنان يورو', 'يورو', 'يورو'], '', CENT],
  GBP: [POUND, 'إسترليني', ['بنس', 'بنسان', 'بنسات', 'بنسًا']],
  SAR: [RIYAL, 'سعودي', ['هللة', 'هللتان', 'هللات', 'هللة']],
  QAR: [RIYAL, 'قطري', DIRHAM],
  OMR: [RIYAL, 'عماني', BAISA],
  YER: [RIYAL, 'يمني', FILS],
  AED: [DIRHAM, 'إماراتي', FILS],
  MAD: [DIRHAM, 'مغربي', CENTIME],
  KWD: [DINAR, 'كويتي', FILS],
  BHD: [DINAR, 'بحريني', FILS],
  IQD: [DINAR, 'عراقي', FILS],
  JOD: [DINAR, 'أردني', FILS],
  DZD: [DINAR, 'جزائري', CENTIME],
  EGP: [POUND, 'مصري', PIASTRE],
  SDG: [POUND, 'سوداني', PIASTRE],
  LBP: [LIRA, 'لبناني', PIASTRE],
};

/** A feminine noun ends in the letter ta marbuta. */
const isFeminine = ([singular]: Forms): boolean => singular.endsWith('ة');

/** The forms for zero, one, two, few, many and other, with an adjective that agrees. */
function pluralForms(forms: Forms, adjective = ''): string {
  const endings = isFeminine(forms) ? ['ة', 'تان', 'ة', 'ة'] : ['', 'ان', 'ة', 'ًا'];
  const [one, two, few, many] = forms.map((form, index) =>
    adjective ? `${form} ${adjective}${endings[index] ?? ''}` : form,
  );
  return [one, one, two, few, many, one].join('|');
}

const toNoun = (forms: Forms, adjective?: string): string =>
  `${isFeminine(forms) ? 'f' : 'm'}:${pluralForms(forms, adjective)}`;

/** The rules from 0 to 19, in each gender. */
const MASCULINE = `صفر; واحد; اثنان; ثلاثة; أربعة; خمسة; ستة; سبعة; ثمانية; تسعة; عشرة; أحد عشر; اثنا عشر; 13: >> عشر;`;
const FEMININE = `صفر; واحدة; اثنتان; ثلاث; أربع; خمس; ست; سبع; ثماني; تسع; عشر; إحدى عشرة; اثنتا عشرة; 13: >> عشرة;`;
/**
 * Thousand, million, billion and trillion. Each dual lacks its last letter, which `ruleSet` adds where it is
 * needed.
 */
const SCALES: Forms[] = [
  ['ألف', 'ألفا', 'آلاف', 'ألفًا'],
  ['مليون', 'مليونا', 'ملايين', 'مليونًا'],
  ['مليار', 'مليارا', 'مليارات', 'مليارًا'],
  ['تريليون', 'تريليونا', 'تريليونات', 'تريليونًا'],
];

/**
 * The rules for a number that stands alone, or before a noun. Directly before a noun, a dual loses its last
 * letter, and a scale word loses its accusative ending.
 */
function ruleSet(name: string, belowTwenty: string, position: 'alone' | 'beforeNoun'): string {
  const standsAlone = position === 'alone';
  const dual = standsAlone ? 'ن[ و>>]' : '[ن و>>]';
  const scales = SCALES.map(([one, two, few, many], index) => {
    const base = 10 ** (3 + 3 * index);
    const counted = (form: string): string => `$(cardinal,few{${few}}many{${form}}other{${one}})$`;
    return `${base}: ${one}[ و>>]; ${2 * base}: ${two}${dual};
${3 * base}: <%spellout-cardinal-masculine< [${counted(many)} و>>|${counted(standsAlone ? many : one)}];`;
  });
  return `
%spellout-${name}:
-x: سالب >>; x.x: << فاصلة >>; ${belowTwenty}
20: [>> و]عشرون; 30: [>> و]ثلاثون; 40: [>> و]أربعون; 50: [>> و]خمسون; 60: [>> و]ستون; 70: [>> و]سبعون; 80: [>> و]ثمانون; 90: [>> و]تسعون;
100: مائة[ و>>]; 200: مائتا${dual}; 300: <%spellout-cardinal-feminine<مائة[ و>>]; 800: ثمانمائة[ و>>]; 900: تسعمائة[ و>>];
${scales.join('\n')}
1000000000000000: =0=;`;
}

/** Arabic. It has its own rules, since CLDR's numbers do not agree with a noun. */
export const ar = /* @__PURE__ */ defineLanguage('ar', () => {
  const entries = Object.entries(CURRENCIES);
  return {
    cldr: ar_CLDR,
    rules:
      ruleSet('numbering', MASCULINE, 'alone') +
      ruleSet('cardinal-masculine', MASCULINE, 'beforeNoun') +
      ruleSet('cardinal-feminine', FEMININE, 'beforeNoun'),
    and: ' و',
    currencies: Object.fromEntries(
      entries.map(([code, [major, adjective, minor]]) => [code, [toNoun(major, adjective), toNoun(minor)]]),
    ),
    shortNames: Object.fromEntries(entries.map(([code, [major]]) => [code, pluralForms(major)])),
    homeCurrency: 'SAR',
    // "One" follows its noun, and the dual of a noun needs no number.
    numberWithNoun: [
      { count: /^1$/, template: '{1} {0}' },
      { count: /^2$/, template: '{1}' },
    ],
    only: 'فقط {0} لا غير',
  };
});
