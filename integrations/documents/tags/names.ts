import { countDifferentLetters, nearestName } from '../../../src/options/nearest-name.js';
import { isPlainName } from './tag.js';

/** Matches "2.5", which in a tag is a number and never a name. */
const NUMBER = /^-?\d+(\.\d+)?$/;
const MAX_SLIPPED_LETTERS = 2;

/** Word curls quotation marks as they are typed, and has spaces of its own. The text keeps its length. */
export function straighten(text: string): string {
  return text.replace(/[“”„]/g, '"').replace(/[‘’]/g, "'").replace(/\s/g, ' ');
}

/** The names of the data's columns and fields, as tags are searched for them. */
export class Names {
  private readonly byStraightText: Map<string, string>;
  /** Those that Handlebars would not take without brackets, with the longest first. */
  private readonly unplain: string[];

  constructor(readonly all: readonly string[]) {
    this.byStraightText = new Map(all.map((name) => [straighten(name), name]));
    this.unplain = [...this.byStraightText.keys()]
      .filter((name) => name.trim() !== '' && !isPlainName(name) && !NUMBER.test(name))
      .sort((a, b) => b.length - a.length);
  }

  /** The name that is typed as `text`. */
  find(text: string): string | undefined {
    return this.all.includes(text) ? text : this.byStraightText.get(straighten(text));
  }

  /** The longest name that needs brackets, starts at `index` of a straightened text, and may end where it does. */
  startingAt(text: string, index: number, mayEndAt: (end: number) => boolean): string | undefined {
    const found = this.unplain.find((name) => text.startsWith(name, index) && mayEndAt(index + name.length));
    return found === undefined ? undefined : this.byStraightText.get(found);
  }

  /** The name that `text` is but for its letter case, or for a slip of a key or two. */
  almost(text: string): string | undefined {
    const nearest = nearestName(text, this.all);
    if (nearest === undefined) return undefined;
    const distance = countDifferentLetters(text.toLowerCase(), nearest.toLowerCase());
    return distance <= MAX_SLIPPED_LETTERS ? nearest : undefined;
  }
}
