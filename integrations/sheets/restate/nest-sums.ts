import type { Rounded, TermSign, Sum } from './round-together.js';

/**
 * The same sums, each once and the smaller first. A grand total is stated by its subtotals in place of their entries,
 * so that a move within one group upsets no other.
 */
export function nestSums(sums: readonly Sum[]): Sum[] {
  /** For each figure, the largest sums so far that have it as a term, the largest first. */
  const around = new Map<Rounded, Sum[]>();
  const nested = withoutRepeats(sums)
    .sort((a, b) => a.terms.size - b.terms.size)
    .map((sum): Sum => {
      const terms = new Map(sum.terms);
      const tried = new Set<Sum>();
      const absorbed = new Set<Sum>();
      for (const figure of sum.terms.keys()) {
        for (const inner of around.get(figure) ?? []) {
          if (!tried.has(inner) && inner.result !== sum.result && substitute(terms, inner))
            absorbed.add(inner);
          tried.add(inner);
        }
        around.set(figure, [sum, ...(around.get(figure) ?? []).filter((inner) => !absorbed.has(inner))]);
      }
      return { result: sum.result, terms };
    });
  return withoutRepeats(nested);
}

/** Puts the result of `inner` in place of its terms, if all are there, and all with their own signs or all against them. */
function substitute(terms: Map<Rounded, TermSign>, inner: Sum): boolean {
  const ratios = new Set(Array.from(inner.terms, ([figure, sign]) => (terms.get(figure) ?? 0) * sign));
  const [ratio] = ratios;
  if (ratios.size > 1 || !ratio || terms.has(inner.result)) return false;
  for (const figure of inner.terms.keys()) terms.delete(figure);
  terms.set(inner.result, ratio as TermSign);
  return true;
}

/** A total's formula often says just what the layout has proved of it. */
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
