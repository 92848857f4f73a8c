/** One piece of evidence. A positive weight speaks for a guess, and a negative one against it. */
export interface Clue<Subject> {
  weight: number;
  /** For the user to read, after "since". */
  reason: string;
  holds: (subject: Subject) => boolean;
}

export interface Weighing {
  score: number;
  /** The weightiest clue for the guess, and the weightiest against it. */
  reasonFor: string | undefined;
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
