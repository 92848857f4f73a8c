interface Numbers {
  minus: string;
  point: string;
  zero: string;
  /** The rules for the numbers that change with gender: 1 and 2, and in Slovenian also 3 and 4. */
  gendered: Record<'masculine' | 'feminine' | 'neuter', string>;
  /** The rules from there up to 999. */
  rest: string;
  /** The rules from 1,000. Here and in `rest`, `<m<` and `<f<` spell a count in the masculine or the feminine. */
  scales: string;
}

/** Builds a rule set for each gender, for a Slavic language in which CLDR's own are not grammatical. */
export function slavicRules({ minus, point, zero, gendered, rest, scales }: Numbers): string {
  const sets = Object.entries(gendered).map(
    ([gender, words]) =>
      `\n%spellout-cardinal-${gender}:\n-x: ${minus} >>; x.x: << ${point} >>; ${zero}; ${words} ${rest} ${scales} 1000000000000000: =0=;`,
  );
  return sets
    .join('')
    .replace(/<([mf])</g, (_, gender) => `<%spellout-cardinal-${gender === 'm' ? 'masculine' : 'feminine'}<`);
}
