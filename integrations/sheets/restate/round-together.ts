// Rounds figures so that the sums among them still hold. A step is the last decimal place that is kept, and each
// figure ends on the step just below its exact value or the one just above.
//
// Every figure starts at the nearer step. The sums are then settled one at a time. If a sum is out by a step, one of
// its figures moves to its other rounding. That may upset a sum that was settled before, which then needs a move of
// its own, and so on. A breadth-first search finds the shortest such chain of moves after which all those sums hold.

/** A figure without its sign, counted in steps of its last place. */
export interface Rounded {
  /** The figure rounded down, in steps. */
  steps: bigint;
  /** The fraction of a step that rounding down drops, from 0 to below 1. A figure with none cannot move. */
  remainder: number;
  /** Whether the figure is rounded up. At first, that is so if the step above is the nearer one. */
  isUp: boolean;
}

export type TermSign = 1 | -1;

/** `result` is the sum of `terms`, each added or subtracted. */
export interface Sum<Member extends Rounded = Rounded> {
  result: Member;
  terms: ReadonlyMap<Member, TermSign>;
}

/** A series of moves, as a linked list from the last move back to the first. The empty chain has no `figure`. */
interface Chain {
  figure?: Rounded;
  before?: Chain;
  /** The sums that would not hold after these moves, each with the steps by which its gap must still change. */
  owed: ReadonlyMap<Sum, number>;
}

/**
 * How many sums a chain may leave upset at once. A figure is in a row's sum and in a column's, and a subtotal in one
 * more.
 */
const MOST_OPEN_SUMS = 4;
/**
 * Where totals cross subtotals in both directions there may be no solution. These limit one search, and all searches
 * together.
 */
const MOST_CHAINS = 100_000;
const MOST_CHAINS_IN_ALL = 5_000_000;

/** The figure as it is rounded at present, in steps. */
export function stepsOf({ steps, isUp }: Rounded): bigint {
  return isUp ? steps + 1n : steps;
}

/** By how many steps the rounded terms exceed the rounded result. */
export function gapOf({ result, terms }: Sum): number {
  let gap = -stepsOf(result);
  for (const [figure, sign] of terms) gap += BigInt(sign) * stepsOf(figure);
  return Number(gap);
}

/** Moves figures until the sums hold, the earlier sums first. A sum that cannot hold together with those is skipped. */
export function roundTogether(sums: readonly Sum[]): void {
  const rounder = new Rounder(sums);
  for (const sum of sums) rounder.settle(sum);
}

class Rounder {
  /** For each figure, the sums that must keep holding, with its sign in each. A result counts as subtracted. */
  private readonly sumsByFigure = new Map<Rounded, [Sum, TermSign][]>();
  /** For each sum, its figures that can move, with their signs, in the order in which they are tried. */
  private readonly movers = new Map<Sum, [Rounded, TermSign][]>();
  /**
   * The totals that are a term of no other sum. They move only as a last resort, so that a balance sheet's two sides
   * stay equal.
   */
  private readonly grandTotals: Set<Rounded>;
  /** A number for each sum, from which `keyOf` makes its keys. */
  private readonly sumIds: Map<Sum, number>;
  private chainsLeft = MOST_CHAINS_IN_ALL;

  constructor(sums: readonly Sum[]) {
    this.sumIds = new Map(sums.map((sum, number) => [sum, number]));
    this.grandTotals = new Set(sums.map(({ result }) => result));
    for (const { terms } of sums) for (const figure of terms.keys()) this.grandTotals.delete(figure);
  }

  /** Makes a sum hold, with one chain for each step of its gap. If that fails, every figure is left as it was. */
  settle(sum: Sum): void {
    this.register(sum);
    const gap = gapOf(sum);
    const moved: Rounded[] = [];
    for (let count = Math.abs(gap); count > 0; count--) {
      const start = { owed: new Map([[sum, -Math.sign(gap)]]) };
      const chain = this.search(start, this.grandTotals) ?? this.search(start, new Set());
      if (!chain) {
        for (const figure of moved) move(figure);
        this.unregister(sum);
        return;
      }
      for (const figure of figuresOf(chain)) {
        move(figure);
        moved.push(figure);
      }
    }
  }

  /**
   * Adds a sum to those that must hold. Its terms nearest to halfway are tried first, since moving them adds the least
   * error. Its result is tried last.
   */
  private register(sum: Sum): void {
    const distance = ({ remainder }: Rounded): number => Math.abs(remainder - 0.5);
    const terms = [...sum.terms].sort(([a], [b]) => distance(a) - distance(b));
    const movers = [...terms, [sum.result, -1] as [Rounded, TermSign]].filter(
      ([{ remainder }]) => remainder > 0,
    );
    this.movers.set(sum, movers);
    for (const [figure, sign] of movers) {
      const sums = this.sumsByFigure.get(figure) ?? [];
      sums.push([sum, sign]);
      this.sumsByFigure.set(figure, sums);
    }
  }

  /** Undoes `register` for the sum that was registered last. */
  private unregister(sum: Sum): void {
    for (const [figure] of this.movers.get(sum) ?? []) this.sumsByFigure.get(figure)?.pop();
  }

  /** Finds the shortest chain after which nothing is owed, without moving the `fixed` figures. */
  private search(start: Chain, fixed: ReadonlySet<Rounded>): Chain | undefined {
    // The queue of the search. The loop also visits the chains that are added while it runs.
    const chains = [start];
    const seen = new Set<string>();
    for (const chain of chains) {
      for (const longer of this.extend(chain, fixed)) {
        if (longer.owed.size === 0) return longer;
        if (this.chainsLeft <= 0) return undefined;
        this.chainsLeft--;

        const key = this.keyOf(longer);
        if (seen.has(key) || longer.owed.size > MOST_OPEN_SUMS || chains.length >= MOST_CHAINS) continue;
        seen.add(key);
        chains.push(longer);
      }
    }
    return undefined;
  }

  /** Chains that owe the same have the same key, and only the first of them is extended. */
  private keyOf({ owed }: Chain): string {
    const debts = Array.from(owed, ([sum, steps]) => `${this.sumIds.get(sum) ?? 0}:${steps}`);
    return debts.sort().join();
  }

  /** Yields the chain with one more move, for each move that brings its first upset sum one step nearer to holding. */
  private *extend(chain: Chain, fixed: ReadonlySet<Rounded>): Generator<Chain> {
    const [sum, steps] = chain.owed.entries().next().value as [Sum, number];
    const used = new Set(figuresOf(chain));
    for (const [figure, sign] of this.movers.get(sum) ?? []) {
      const step = figure.isUp ? -1 : 1;
      const helps = step * sign === Math.sign(steps);
      if (!helps || fixed.has(figure) || used.has(figure)) continue;
      const owed = new Map(chain.owed);
      for (const [other, signThere] of this.sumsByFigure.get(figure) ?? []) {
        const left = (owed.get(other) ?? 0) - step * signThere;
        if (left === 0) owed.delete(other);
        else owed.set(other, left);
      }
      yield { figure, before: chain, owed };
    }
  }
}

/** Switches a figure to its other rounding. A second move undoes the first. */
function move(figure: Rounded): void {
  figure.isUp = !figure.isUp;
}

function figuresOf(last: Chain): Rounded[] {
  const figures: Rounded[] = [];
  for (let chain: Chain | undefined = last; chain?.figure; chain = chain.before) figures.push(chain.figure);
  return figures;
}
