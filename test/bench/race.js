import { Bench } from 'tinybench';

// The contenders take short turns, so that a slow spell of the machine falls on all of them.
const ROUNDS = 21;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The nanoseconds that each function takes for one of its `count` amounts. Each gives a sum made from its results. */
export function race(contenders, count) {
  let consumed = 0;
  function round(time) {
    const bench = new Bench({ time, iterations: 1, warmup: false, throws: true });
    for (const [index, run] of contenders.entries())
      bench.add(String(index), () => void (consumed += run()), { async: false });
    return bench.runSync().map(({ result }) => (result.latency.mean * 1e6) / count);
  }

  round(500);
  const rounds = Array.from({ length: ROUNDS }, () => round(50));
  if (!(consumed > 0)) throw new Error('The job gave no results');
  return contenders.map((_, index) => median(rounds.map((times) => times[index])));
}
