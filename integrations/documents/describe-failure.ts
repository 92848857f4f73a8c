// Handlebars knows the place of a tag by its line. Nobody sees the lines of a Word document, so its tags bring a
// place of their own, which stands in the message instead.
import Handlebars from 'handlebars';
import { quote } from '../../src/errors.js';
import { messageOf } from '../adapter/errors.js';
import type { HelperFailure } from '../templates/handlebars/helper-call.js';

export interface Tag {
  /** As a mustache. */
  source: string;
  /** Such as "paragraph 2 of the document". */
  place: string;
}

/** The tags of a source that has one on a line, by their lines. */
export type TagsByLine = ReadonlyMap<number, Tag>;

/** "in paragraph 2 of the document", or where the line has no such place, "on line 3". */
export function describeLine(line: number, tags: TagsByLine): string {
  const tag = tags.get(line);
  return tag ? `in ${tag.place}` : `on line ${line}`;
}

/** The message of an error from filling a template, with the place of its tag. */
export function describeFailure(error: unknown, tags: TagsByLine): string {
  if (error instanceof Handlebars.Exception) {
    const line = Number(error.lineNumber);
    // Handlebars ends its message with these two fields.
    const ending = ` - ${line}:${Number(error.column)}`;
    if (tags.has(line)) return `${error.message.slice(0, -ending.length)} ${describeLine(line, tags)}`;
  }
  const { helper } = Object(error) as { helper?: HelperFailure };
  if (helper?.line !== undefined)
    return `{{${helper.name}}} ${describeLine(helper.line, tags)}: ${helper.reason}`;
  return messageOf(error);
}

/** The same for an error from parsing. An error of syntax has no field for its line, so each tag is tried alone. */
export function describeParseFailure(error: unknown, tags: TagsByLine): string {
  const tag = isSyntaxError(error) ? [...tags.values()].find(({ source }) => !isReadable(source)) : undefined;
  return tag ? `Cannot read the tag ${quote(tag.source)} in ${tag.place}` : describeFailure(error, tags);
}

/** Whether a tag can stand within a block, open one or close one. */
function isReadable(tag: string): boolean {
  return [`{{#a}}${tag}{{/a}}`, `${tag}{{/a}}`, `{{#a}}${tag}`].some(hasSoundSyntax);
}

function hasSoundSyntax(source: string): boolean {
  try {
    Handlebars.parseWithoutProcessing(source);
    return true;
  } catch (error) {
    return !isSyntaxError(error);
  }
}

/** Handlebars has a class for its other errors, such as a block whose two names differ. */
function isSyntaxError(error: unknown): boolean {
  return !(error instanceof Handlebars.Exception);
}
