import type { Compiler } from '../compile.js';
import type { Context } from '../data/context.js';
import { findTagInRepeatedNote } from './repeated-notes.js';
import { compileStory } from './story.js';
import { WordFile } from './word-file.js';
import { writeWordFile } from './write/write-file.js';

export interface CompiledWord {
  /** Fills a document only for its errors and notes. */
  check: (context: Context) => void;
  /** One file, with a document for each context. `onNext` is called before each, and may throw to stop. */
  write: (contexts: readonly Context[], onNext?: () => void) => AsyncIterable<Uint8Array>;
}

export function compileWord(bytes: Uint8Array, compiler: Compiler): CompiledWord {
  const file = new WordFile(bytes);
  const stories = new Map(
    Array.from(file.stories, ([part, title]) => [
      part,
      compileStory(file.textOf(part), part.name, title, compiler),
    ]),
  );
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
