import { fault } from '../../../src/errors.js';

export interface Tag {
  /** As the user typed it. */
  written: string;
  /** As the mustache that Handlebars gets. */
  source: string;
  /** Such as "on line 3" or "in paragraph 2 of the document". */
  place: string;
  /** In a workbook, the same place for the fields of an error. */
  at?: { sheet: string; cell: string };
  /** Whether `{{inr …}}` gives it an `AmountWithText`, and not only the text. */
  keepsAmount?: boolean;
  /** Gives the text of its value, where that is not what a plain tag prints. */
  show?: (value: unknown) => string;
  /** Gives the markup for that text, where that depends on the tag's place. */
  write?: ((text: string) => string) | undefined;
}

/** A template, in order. Each string is written as it is. */
export type Piece = string | Tag;

/** One step of a path, as Handlebars takes it without brackets. */
export const PLAIN_NAME = /[^\s!"#%-,./;->@[-^`{-~]+/.source;
const IS_PLAIN = new RegExp(`^${PLAIN_NAME}$`);
const MAX_QUOTED_LENGTH = 100;

export function isPlainName(name: string): boolean {
  return IS_PLAIN.test(name);
}

export function inBrackets(name: string): string {
  return `[${name.replace(/[\\\]]/g, '\\$&')}]`;
}

/** A column's name as an operand. */
export function spellName(name: string): string {
  return isPlainName(name) ? name : inBrackets(name);
}

/** "{{inr Amount}} on line 3". */
export function describeTag({ written, place }: Pick<Tag, 'written' | 'place'>): string {
  const text = written.replace(/\s+/g, ' ');
  return `${text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text} ${place}`;
}

/** The error for a slip: the tag, its place, and `explanation`, which says what to type. */
export function slipIn(tag: Pick<Tag, 'written' | 'place' | 'at'>, explanation: string): Error {
  return Object.assign(fault('bad-template', `${describeTag(tag)}: ${explanation}`), tag.at);
}
