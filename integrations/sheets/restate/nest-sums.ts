import type { Rounded, TermSign, Sum } from './round-together.js';

/**
 * Rewrites the sums so that a grand total is the sum of its subtotals, and not of their entries. Then a move within one
 * group upsets no other sum. The result has no repeats, and has inner sums before those around them.
 */
export function nestSums(sums: readonly Sum[]): Sum[] {
  const smallestFirst = withoutRepeats(sums).sort((a, b) => a.terms.size - b.terms.size);
  const sumsByTerm = new Map<Rounded, Sum[]>();
  return withoutRepeats(smallestFirst.map((sum) => nestSum(sum, sumsByTerm)));
}

/**
 * Returns `sum` with the results of smaller sums in place of their terms. `sumsByTerm` has, for each figure, the
 * outermost sums so far that have it as a term, with the largest first. This function keeps it up to date.
 */
function nestSum(sum: Sum, sumsByTerm: Map<Rounded, Sum[]>): Sum {
  const terms = new Map(sum.terms);
  const tried = new Set<Sum>();
  const absorbed = new Set<Sum>();
  for (const figure of sum.terms.keys()) {
    const innerSums = sumsByTerm.get(figure) ?? [];
    for (const inner of innerSums) {
      if (tried.has(inner) || inner.result === sum.result) continue;
      tried.add(inner);
      const wasSubstituted = substitute(terms, inner);
      if (wasSubstituted) absorbed.add(inner);
    }
    sumsByTerm.set(figure, [sum, ...innerSums.filter((inner) => !absorbed.has(inner))]);
  }
  return { result: sum.result, terms };
}

/**
 * Replaces the terms of `inner` within `terms` by its result, and returns whether it could. They must all be there,
 * either all with the signs that they have in `inner`, or all with the opposite signs.
 */
function substitute(terms: Map<Rounded, TermSign>, inner: Sum): boolean {
  // For each term: 1 for the same sign, -1 for the opposite sign, and 0 if it is absent.
  const ratios = new Set(Array.from(inner.terms, ([figure, sign]) => (terms.get(figure) ?? 0) * sign));
  const [ratio] = ratios;
  if (ratios.size > 1 || !ratio || terms.has(inner.result)) return false;
  for (const figure of inner.terms.keys()) terms.delete(figure);
  terms.set(inner.result, ratio as TermSign);
  return true;
}

/**
 * Drops each sum that equals an earlier one. A total's formula often states the very sum that the layout has proved.
 */
export function withoutRepeats(sums: readonly Sum[]): Sum[] {
  const byResult = new Map<Rounded, Sum[]>();
  return sums.filter((sum) => {
    const others = byResult.get(sum.result) ?? [];
    const isSame = ({ terms }: Sum): boolean =>
      terms.size === sum.terms.size && [...terms].every(([figure, sign]) => sum.terms.get(figure) === sign);
    if (others.some(isSame)) return false;
    byResult.set(sum.result, [...others, sum]);
    return true;
  });
}
