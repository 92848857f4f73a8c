import { countDifferentLetters, nearestName } from '../../../src/options/nearest-name.js';
import { isPlainName } from './tag.js';

/** Matches "2.5", which in a tag is a number and never a name. */
const NUMBER = /^-?\d+(\.\d+)?$/;
/** How many letters may differ for a text to count as a typo of a name. */
const MAX_TYPO_LETTERS = 2;

/** Undoes Word's curly quotation marks and special spaces. The text keeps its length, so indexes stay valid. */
export function straighten(text: string): string {
  return text.replace(/[“”„]/g, '"').replace(/[‘’]/g, "'").replace(/\s/g, ' ');
}

/** The names of the data's columns and fields, with the ways to look one up from the text of a tag. */
export class Names {
  private readonly byStraightText: Map<string, string>;
  /** The straightened names that Handlebars takes only in brackets, such as "Due Date", with the longest first. */
  private readonly needingBrackets: string[];

  constructor(readonly all: readonly string[]) {
    this.byStraightText = new Map(all.map((name) => [straighten(name), name]));
    this.needingBrackets = [...this.byStraightText.keys()]
      .filter((name) => name.trim() !== '' && !isPlainName(name) && !NUMBER.test(name))
      .sort((a, b) => b.length - a.length);
  }

  /** The name that `text` spells, ignoring differences in quotation marks and kinds of space. */
  find(text: string): string | undefined {
    return this.all.includes(text) ? text : this.byStraightText.get(straighten(text));
  }

  /**
   * The longest name that needs brackets, starts at `index` of a straightened text, and ends where `mayEndAt` allows.
   */
  startingAt(text: string, index: number, mayEndAt: (end: number) => boolean): string | undefined {
    const found = this.needingBrackets.find(
      (name) => text.startsWith(name, index) && mayEndAt(index + name.length),
    );
    return found === undefined ? undefined : this.byStraightText.get(found);
  }

  /** The name that differs from `text` only in letter case or by a small typo. */
  findSimilar(text: string): string | undefined {
    const nearest = nearestName(text, this.all);
    if (nearest === undefined) return undefined;
    const distance = countDifferentLetters(text.toLowerCase(), nearest.toLowerCase());
    return distance <= MAX_TYPO_LETTERS ? nearest : undefined;
  }
}
