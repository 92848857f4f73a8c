import { fault } from '../../../src/errors.js';

/** A tag of a template, such as `{{inr Amount}}`, or one of Word's merge fields. */
export interface Tag {
  /** The tag as the user typed it. */
  written: string;
  /** The tag in the syntax of Handlebars. */
  source: string;
  /** Where the tag is, such as "on line 3" or "in paragraph 2 of the document". */
  place: string;
  /** In an Excel template, the tag's sheet and cell. They are copied to the fields of an error. */
  at?: { sheet: string; cell: string };
  /** Whether `inr` returns an `AmountWithText` in this tag, and not only the text. */
  keepsAmount?: boolean;
  /** Turns the tag's value into text, in place of the template's own way. */
  show?: (value: unknown) => string;
  /** Turns that text into markup, in place of the template's own way. */
  write?: ((text: string) => string) | undefined;
}

/** A template is a list of pieces: tags, and the text between them, which is written as it is. */
export type Piece = string | Tag;

/** Matches a name that Handlebars takes without brackets: "Amount", but not "Due Date" or "GST%". */
export const PLAIN_NAME = /[^\s!"#%-,./;->@[-^`{-~]+/.source;
const IS_PLAIN = new RegExp(`^${PLAIN_NAME}$`);
const MAX_QUOTED_LENGTH = 100;

export function isPlainName(name: string): boolean {
  return IS_PLAIN.test(name);
}

export function inBrackets(name: string): string {
  return `[${name.replace(/[\\\]]/g, '\\$&')}]`;
}

export function withoutBrackets(name: string): string {
  return name.replace(/^\[(.*)\]$/, '$1');
}

/** A name as it is written in a tag, with brackets only if it needs them. */
export function spellName(name: string): string {
  return isPlainName(name) ? name : inBrackets(name);
}

/** Describes a tag for a message, as in "{{inr Amount}} on line 3". */
export function describeTag({ written, place }: Pick<Tag, 'written' | 'place'>): string {
  const text = written.replace(/\s+/g, ' ');
  return `${text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text} ${place}`;
}

/**
 * Makes the error for a mistake in a tag. It quotes the tag and its place, and then `explanation`, which says what to
 * type.
 */
export function slipIn(tag: Pick<Tag, 'written' | 'place' | 'at'>, explanation: string): Error {
  return Object.assign(fault('bad-template', `${describeTag(tag)}: ${explanation}`), tag.at);
}
