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

/** Each tag of a Word document, by its line in the source that Handlebars gets. It is empty for a text template. */
export type TagsByLine = ReadonlyMap<number, Tag>;

const ANY_OPENING = '{{#block}}';
const ANY_CLOSING = '{{/block}}';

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

/** The same for an error from parsing. An error of syntax has no field for its line, so the tags are tried in turn. */
export function describeParseFailure(error: unknown, tags: TagsByLine): string {
  if (tags.size === 0 || !isSyntaxError(error)) return describeFailure(error, tags);
  const tag = findUnreadable(tags.values());
  return tag ? `Cannot read the tag ${quote(tag.source)} in ${tag.place}` : 'Cannot read its tags';
}

/** The first tag that can neither stand alone, nor open, close or divide a block where it is. */
function findUnreadable(tags: Iterable<Tag>): Tag | undefined {
  /** For each open block, its tags so far: the opening one, and any `{{else}}`. */
  const blocks: string[] = [];
  for (const tag of tags) {
    const { source } = tag;
    if (hasSoundSyntax(source)) continue;
    if (hasSoundSyntax(source + ANY_CLOSING)) blocks.push(source);
    else if (hasSoundSyntax(ANY_OPENING + source)) blocks.pop();
    else {
      const divided = (blocks.pop() ?? '') + source;
      if (!hasSoundSyntax(divided + ANY_CLOSING)) return tag;
      blocks.push(divided);
    }
  }
  return undefined;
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
