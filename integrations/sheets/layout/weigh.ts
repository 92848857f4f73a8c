// How guesses are made. Each guess, such as "this column is money", has a table of weighted clues. The
// weights of the clues that hold are added up, and the caller compares the sum with a threshold.

/** One piece of evidence. A positive weight speaks for a guess, and a negative one against it. */
export interface Clue<Subject> {
  weight: number;
  /** Why the clue matters, worded for the user to follow "since". */
  reason: string;
  holds: (subject: Subject) => boolean;
}

export interface Weighing {
  /** The sum of the weights of the clues that hold. */
  score: number;
  /** The reason of the strongest clue for the guess. */
  reasonFor: string | undefined;
  /** The reason of the strongest clue against the guess. */
  reasonAgainst: string | undefined;
}

/** Adds up every clue that holds, so that no single one decides. */
export function weigh<Subject>(clues: readonly Clue<Subject>[], subject: Subject): Weighing {
  const weighing: Weighing = { score: 0, reasonFor: undefined, reasonAgainst: undefined };
  let highest = 0;
  let lowest = 0;
  for (const { weight, reason, holds } of clues) {
    if (!holds(subject)) continue;
    weighing.score += weight;
    if (weight > highest) {
      highest = weight;
      weighing.reasonFor = reason;
    } else if (weight < lowest) {
      lowest = weight;
      weighing.reasonAgainst = reason;
    }
  }
  return weighing;
}
