// Rounds figures so that the sums among them still hold. Each ends on one of the two steps that it lies between.

/** A figure without its sign, counted in steps of its last place. */
export interface Rounded {
  /** The whole steps below it, and the share of a step that is left over. */
  steps: bigint;
  remainder: number;
  /** Whether it is rounded up. It starts at the nearer step. */
  isUp: boolean;
}

export type TermSign = 1 | -1;

/** `result` is the sum of `terms`, each added or subtracted. */
export interface Sum<Member extends Rounded = Rounded> {
  result: Member;
  terms: ReadonlyMap<Member, TermSign>;
}

/** Some figures that move together, and what each sum then still lacks. */
interface Chain {
  figure?: Rounded;
  before?: Chain;
  owed: ReadonlyMap<Sum, number>;
}

/** A figure is in a row's sum and in a column's, and a subtotal in one more. */
const MOST_OPEN_SUMS = 4;
/** Where totals cross subtotals both ways there may be no answer, and these end the search: for a sum, and for all. */
const MOST_CHAINS = 100_000;
const MOST_CHAINS_IN_ALL = 5_000_000;

export function stepsOf({ steps, isUp }: Rounded): bigint {
  return isUp ? steps + 1n : steps;
}

/** By how many steps the rounded terms exceed the rounded result. */
export function gapOf({ result, terms }: Sum): number {
  let gap = -stepsOf(result);
  for (const [figure, sign] of terms) gap += BigInt(sign) * stepsOf(figure);
  return Number(gap);
}

/** Moves figures until the sums hold, the earlier sums first. One that cannot hold beside those is passed over. */
export function roundTogether(sums: readonly Sum[]): void {
  const rounder = new Rounder(sums);
  for (const sum of sums) rounder.settle(sum);
}

class Rounder {
  /** For each figure, the sums that hold already, with its sign in each. A result counts as subtracted. */
  private readonly held = new Map<Rounded, [Sum, TermSign][]>();
  /** The figures of each such sum, in the order in which they should move. */
  private readonly movers = new Map<Sum, [Rounded, TermSign][]>();
  /** The totals that are part of no other. They move last, so that the two sides of a balance sheet stay equal. */
  private readonly grandTotals: Set<Rounded>;
  /** A number for each sum, to tell two lists of debts apart by. */
  private readonly numbers: Map<Sum, number>;
  private chainsLeft = MOST_CHAINS_IN_ALL;

  constructor(sums: readonly Sum[]) {
    this.numbers = new Map(sums.map((sum, number) => [sum, number]));
    this.grandTotals = new Set(sums.map(({ result }) => result));
    for (const { terms } of sums) for (const figure of terms.keys()) this.grandTotals.delete(figure);
  }

  settle(sum: Sum): void {
    this.hold(sum);
    const gap = gapOf(sum);
    const moved: Rounded[] = [];
    for (let count = Math.abs(gap); count > 0; count--) {
      const start = { owed: new Map([[sum, -Math.sign(gap)]]) };
      const chain = this.search(start, this.grandTotals) ?? this.search(start, new Set());
      if (!chain) {
        moved.forEach(move);
        for (const [figure] of this.movers.get(sum) ?? []) this.held.get(figure)?.pop();
        return;
      }
      for (const figure of figuresOf(chain)) {
        move(figure);
        moved.push(figure);
      }
    }
  }

  /** The figure nearest to halfway moves first: of those that were rounded down, that has the largest remainder. */
  private hold(sum: Sum): void {
    const distance = ({ remainder }: Rounded): number => Math.abs(remainder - 0.5);
    const terms = [...sum.terms].sort(([a], [b]) => distance(a) - distance(b));
    const movers = [...terms, [sum.result, -1] as [Rounded, TermSign]].filter(
      ([{ remainder }]) => remainder > 0,
    );
    this.movers.set(sum, movers);
    for (const [figure, sign] of movers) {
      const sums = this.held.get(figure) ?? [];
      sums.push([sum, sign]);
      this.held.set(figure, sums);
    }
  }

  /** The shortest chain after which nothing is owed. A move that upsets another sum is made good within that sum. */
  private search(start: Chain, fixed: ReadonlySet<Rounded>): Chain | undefined {
    const chains = [start];
    const seen = new Set<string>();
    for (const chain of chains) {
      for (const longer of this.extend(chain, fixed)) {
        if (longer.owed.size === 0) return longer;
        if (this.chainsLeft-- <= 0) return undefined;
        const key = Array.from(longer.owed, ([sum, steps]) => `${this.numbers.get(sum) ?? 0}:${steps}`)
          .sort()
          .join();
        if (seen.has(key) || longer.owed.size > MOST_OPEN_SUMS || chains.length >= MOST_CHAINS) continue;
        seen.add(key);
        chains.push(longer);
      }
    }
    return undefined;
  }

  /** The chain with each further figure that would pay a step of its first debt. */
  private *extend(chain: Chain, fixed: ReadonlySet<Rounded>): Generator<Chain> {
    const [sum, steps] = chain.owed.entries().next().value as [Sum, number];
    const used = new Set(figuresOf(chain));
    for (const [figure, sign] of this.movers.get(sum) ?? []) {
      const step = figure.isUp ? -1 : 1;
      if (step * sign !== Math.sign(steps) || fixed.has(figure) || used.has(figure)) continue;
      const owed = new Map(chain.owed);
      for (const [other, signThere] of this.held.get(figure) ?? []) {
        const left = (owed.get(other) ?? 0) - step * signThere;
        if (left === 0) owed.delete(other);
        else owed.set(other, left);
      }
      yield { figure, before: chain, owed };
    }
  }
}

function move(figure: Rounded): void {
  figure.isUp = !figure.isUp;
}

function figuresOf(last: Chain): Rounded[] {
  const figures: Rounded[] = [];
  for (let chain: Chain | undefined = last; chain?.figure; chain = chain.before) figures.push(chain.figure);
  return figures;
}
