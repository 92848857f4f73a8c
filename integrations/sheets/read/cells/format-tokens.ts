import { type Token, tokenize } from 'numfmt';

/**
 * Other programs leave some words without the quotes that Excel wants: `0.00 Dr`, `Rs. #,##0` and `USD 0.00`. The
 * second group captures such a word. What is quoted, escaped or in brackets is matched first, so that it is skipped.
 */
const QUOTED_OR_BARE_WORD =
  /"[^"]*"|\\.|[_*].|\[[^\]]*\]|General|(Standard)|([DC]r\b|Rs\.?|INR|[A-Z]{3}(?= ?[#0]))/gi;

const DIGIT_PLACES = new Set<Token['type']>(['HASH', 'ZERO', 'QMARK']);

/** Splits a number format's code into tokens. A code that cannot be read gives none. */
export function formatTokens(code: string): Token[] {
  const asExcel = code.replace(QUOTED_OR_BARE_WORD, (text, standard?: string, word?: string) => {
    // "Standard" is LibreOffice's name for General.
    if (standard) return 'General';
    return word ? `"${word}"` : text;
  });
  try {
    return tokenize(asExcel);
  } catch {
    return [];
  }
}

/** Whether the token is a placeholder for a digit: `#`, `0` or `?`. */
export function isDigitPlace(token: Token | undefined): boolean {
  return token !== undefined && DIGIT_PLACES.has(token.type);
}

/** Splits a format at its semicolons. The first section is for positive numbers, and the second for negative ones. */
export function sectionsOf(tokens: readonly Token[]): Token[][] {
  const sections: Token[][] = [[]];
  for (const token of tokens) {
    if (token.type === 'BREAK') sections.push([]);
    else sections.at(-1)?.push(token);
  }
  return sections;
}

/** The conditions on the sign alone, each with the signs for which it holds. */
const SIGN_CONDITIONS = new Map([
  ['>0', [1]],
  ['>=0', [1]],
  ['<0', [-1]],
  ['<=0', [-1]],
  ['=0', []],
  ['<>0', [1, -1]],
]);

/**
 * The sections for positive and for negative numbers. They are the first two, unless conditions on the sign say
 * otherwise, as in `[=0]"-";0.00" lakh"`. `negative` is empty where one section serves both signs.
 */
export function sectionsBySign(tokens: readonly Token[]): { positive: Token[]; negative: Token[] } {
  const sections = sectionsOf(tokens);
  const conditions = sections.map((section) => section.find(({ type }) => type === 'CONDITION')?.value);
  const stated = conditions.filter((condition) => condition !== undefined);
  const isBySign = stated.length > 0 && stated.every((condition) => SIGN_CONDITIONS.has(condition));
  if (!isBySign) return { positive: sections[0] ?? [], negative: sections[1] ?? [] };

  function sectionFor(sign: number): Token[] {
    const index = conditions.findIndex((condition, place) => {
      // Without a condition, the first section is for positive numbers, and a later one takes all that are left.
      if (condition === undefined) return place > 0 || sign > 0;
      return SIGN_CONDITIONS.get(condition)?.includes(sign);
    });
    return sections[index] ?? [];
  }
  const positive = sectionFor(1);
  const negative = sectionFor(-1);
  return { positive, negative: negative === positive ? [] : negative };
}
