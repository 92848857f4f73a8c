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
