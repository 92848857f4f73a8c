interface Numbers {
  minus: string;
  point: string;
  zero: string;
  /** The words for 1 and 2, by the rule set that has them. */
  first: Record<'masculine' | 'feminine' | 'neuter', string>;
  /** The rules from 3 to 999. */
  rest: string;
  /** The rules from 1,000. */
  scales: string;
}

/** Rules for a language in which only 1 and 2 have a gender. They stand in for CLDR's, where those are not grammatical. */
export function slavicRules({ minus, point, zero, first, rest, scales }: Numbers): string {
  const sets = Object.entries(first).map(
    ([gender, words]) =>
      `\n%spellout-cardinal-${gender}:\n-x: ${minus} >>; x.x: << ${point} >>; ${zero}; ${words} ${rest} ${scales} 1000000000000000: =0=;`,
  );
  return sets
    .join('')
    .replace(/<([mf])</g, (_, gender) => `<%spellout-cardinal-${gender === 'm' ? 'masculine' : 'feminine'}<`);
}
