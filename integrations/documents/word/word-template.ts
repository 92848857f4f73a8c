import { fault } from '../../../src/errors.js';
import type { OfficeFile } from '../../ooxml/office-file.js';
import type { Part } from '../../ooxml/unpack.js';
import { type CompiledFile, type Compiler, MAX_TEXT_SIZE } from '../compile.js';
import { findTagInRepeatedNote } from './repeated-notes.js';
import { compileStory, type Story } from './story.js';
import { writeWordFile } from './write/write-file.js';

/** The types of the parts, other than the body, that hold text. */
const STORY_TYPES = ['header', 'footer', 'footnotes', 'endnotes', 'comments'];

/** Compiles each part of a Word template that holds text. */
export function compileWord(file: OfficeFile, compiler: Compiler): CompiledFile {
  const stories = new Map<Part, Story>();
  for (const [part, title] of listStories(file))
    stories.set(part, compileStory(file.textOf(part), part.name, title, compiler));
  file.verifyUnread();

  // The body is the first story.
  const [body = [], ...others] = Array.from(stories.values(), ({ items }) => items);
  const tag = findTagInRepeatedNote(body, others.flat());
  if (tag) compiler.report({ kind: 'tag-in-repeated-note', tag });
  return {
    check(context) {
      for (const { fill } of stories.values()) fill(context);
    },
    write: (contexts, onNext) => writeWordFile(file, stories, contexts, onNext),
  };
}

/** The parts that hold text, with what a message calls each. */
function listStories({ main, relationships }: OfficeFile): Map<Part, string> {
  const stories = new Map([[main, 'document']]);
  for (const { type, target } of relationships)
    if (target && STORY_TYPES.includes(type)) stories.set(target, type);

  const totalSize = [...stories.keys()].reduce((sum, { size }) => sum + size, 0);
  if (totalSize > MAX_TEXT_SIZE)
    throw fault('too-large', "The document's text unpacks to over 16 MiB. Split it.");
  return stories;
}
