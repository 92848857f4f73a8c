// The warnings about formulas in an Excel template, in words.

export type FormulaDoubt = keyof typeof EXPLANATIONS;

/** `text` is what the doubt is about: a reference, a cell's place, a tag or a text. */
export interface FormulaNote {
  kind: 'formula';
  doubt: FormulaDoubt;
  text: string;
  /** Where the formula is, such as "in cell D7". */
  place: string;
}

/** For each doubt, the rest of a sentence that starts "The formula in cell D7": what it does, and how to mend it. */
const EXPLANATIONS = {
  'first-line': (cell) =>
    `takes ${cell} of the first repeated row alone. For a total, write SUM(${cell}). For a closing balance, add the SUM of the entries to the opening one. If the first row is meant, write INDEX(${cell},1).`,
  'first-line-fixed': (cell) =>
    `takes ${cell} of the first repeated row alone. For the formula's own row, leave out the $ before the row's number.`,
  'first-line-of-other': (cell) =>
    `takes ${cell} of another block's first row, for each of its own rows. Pick the right row with SUMIF, or work the figure out with a tag.`,
  'all-lines': (cell) =>
    `takes ${cell} of all repeated rows, for each row. For its own row alone, write that row's cell without a $. If all are meant, write a range with $, such as $D$6:$D$6.`,
  'line-before': (cell) =>
    `takes ${cell} from the line before each line, as when it is filled down. If it is one cell for all lines, put $ before the row's number. If the line before is meant, give the line a cell that has only =${cell}, and use that cell.`,
  'line-before-unclear': (cell) =>
    `takes ${cell} from the line before, which has several rows with something in that column. It takes the last. Give the balance a column of its own.`,
  'not-line-before': (cell) =>
    `adds the same ${cell} to every line. If that is meant, put $ before the row's number. For a running balance, put the opening one in the row just above the lines.`,
  'tag-in-formula': (tag) =>
    `has ${tag} within it, which is not filled. Put the tag in a cell of its own, and refer to that cell.`,
  'text-in-sum': (place) =>
    `leaves out the figure ${place}, which is text. For a number, the cell must hold one tag alone, such as {{inr Amount}}, and not have the format Text.`,
  'text-compared': (text) =>
    `compares a number with the text ${text}, and to a spreadsheet text is more than any number. An amount needs a cell with one tag alone, such as {{inr Amount}}, that does not have the format Text. For two codes, give both cells the format Text.`,
  'percentage-twice': (place) =>
    `takes the rate ${place} for a plain figure, but 18% is 0.18 already. If the 100 is for that rate, leave it out.`,
} satisfies Record<string, (text: string) => string>;

export function describeFormulaNote({ doubt, text, place }: FormulaNote): string {
  return `The formula ${place} ${EXPLANATIONS[doubt](text)}`;
}
