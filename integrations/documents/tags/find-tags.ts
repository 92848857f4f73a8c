// Finds the tags in a text template, or in one paragraph of a Word document.
import type { MergeNote } from '../describe-merge-note.js';
import { settleLooseWords } from './loose-words.js';
import { type Names, straighten } from './names.js';
import { reportNearTags, isAngleTag } from './near-tags.js';
import { TagReader } from './read-tag.js';
import { slipIn, type Tag } from './tag.js';

/** A stretch that is not text: a tag, or without one the backslash that escapes a tag. */
export interface Cut {
  start: number;
  end: number;
  tag?: Tag;
}

export interface TagSearch {
  names: Names;
  /** Such as "on line 3". It is asked for places in the order of the text. */
  placeAt: (index: number) => string;
  /** Whether Word may have curled its quotation marks, and made « and » of its angle brackets. */
  isAutocorrected: boolean;
  report: (note: MergeNote) => void;
}

const OPENING = /(\\{0,2})(\{\{|<<(?!<))/g;
const AUTOCORRECTED_OPENING = /(\\{0,2})(\{\{|<<(?!<)|«)/g;
const COMMENT = /\{\{~?!(?:--[^]*?--~?|[^]*?)\}\}/y;
/** Matches `{{{{if a}}}}…{{{{/if}}}}`, whose content has no tags. */
const RAW_BLOCK = /(\{\{\{\{([^{}]+)\}\}\}\})[^]*?(\{\{\{\{(\/[^{}]+)\}\}\}\})/y;
/** Matches "{{", "{{{", "<<" and "«", each perhaps with the "~" that trims the text before it. */
const BRACES = /(?:\{\{|<<|«)(~?)(\{?)/y;
const CLOSINGS = { double: /~?\}\}/y, triple: /\}~?\}\}/y, angle: /~?(?:>>|»)/y };
/** Matches `{{inr {{Amount}}}}`. */
const NESTED = /\{\{ *(#?\w+) +\{\{([^{}]+)\}\} *\}\}/y;
/** What an unclosed tag is quoted by: its text up to a closing sign or the end of its line. */
const UNCLOSED = /^[{<«]+([^{}<>»\n]{0,60})[}>»]*/;

export function findTags(original: string, search: TagSearch): Cut[] {
  if (!/[{<«]/.test(original)) return [];
  return new TagFinder(original, search).findAll();
}

class TagFinder {
  private readonly text: string;
  private readonly reader: TagReader;

  constructor(
    private readonly original: string,
    private readonly search: TagSearch,
  ) {
    this.text = search.isAutocorrected ? straighten(original) : original;
    this.reader = new TagReader(this.text, search.names);
  }

  findAll(): Cut[] {
    const { text, search } = this;
    const cuts: Cut[] = [];
    let done = 0;
    for (const match of text.matchAll(search.isAutocorrected ? AUTOCORRECTED_OPENING : OPENING)) {
      const { 1: backslashes = '', 2: opening = '', index } = match;
      const start = index + backslashes.length;
      if (index < done) continue;
      // One backslash makes a tag text, and two stand for one.
      const isEscaped = backslashes.length === 1;
      if (opening !== '{{' && !isEscaped && !isAngleTag(text, start + opening.length, search.names)) continue;
      reportNearTags(text, done, index, search);
      if (backslashes !== '') cuts.push({ start: index, end: index + 1 });
      const found = isEscaped ? [] : this.readAt(start);
      cuts.push(...found);
      done = found.at(-1)?.end ?? start + opening.length;
    }
    reportNearTags(text, done, text.length, search);
    return cuts;
  }

  private readAt(start: number): Cut[] {
    const [comment] = this.matchAt(COMMENT, start);
    if (comment !== undefined) return [this.cut(start, start + comment.length, comment)];
    const [block, opening = '', call = '', closing = '', name = ''] = this.matchAt(RAW_BLOCK, start);
    if (block === undefined) return [this.readMustache(start)];
    const end = start + block.length;
    return [
      this.cut(start, start + opening.length, `{{#${call}}}`),
      this.cut(end - closing.length, end, `{{${name}}}`),
    ];
  }

  private readMustache(start: number): Cut {
    const { text, search } = this;
    const [braces = '', trimBefore = '', third = ''] = this.matchAt(BRACES, start);
    const closing = !braces.startsWith('{') ? CLOSINGS.angle : third ? CLOSINGS.triple : CLOSINGS.double;
    const place = search.placeAt(start);
    const found = this.reader.read(start + braces.length, closing);
    if (!found) {
      const [nested, helper = '', name = ''] = this.matchAt(NESTED, start);
      if (nested !== undefined)
        throw slipIn(
          { written: nested, place },
          `one tag cannot stand within another. Write {{${helper} ${name}}}.`,
        );
      const [written = braces, inner = ''] = UNCLOSED.exec(this.original.slice(start, start + 100)) ?? [];
      throw slipIn({ written, place }, explainUnclosed(inner));
    }
    const written = this.original.slice(start, found.end);
    const typed = text.slice(start + braces.length, found.innerEnd).trim();
    const inner = settleLooseWords(found.inner, typed, search.names, { written, place });
    const trimAfter = text.slice(found.innerEnd, found.end).includes('~') ? '~' : '';
    const source = `{{${trimBefore}${third ? `{${inner}}` : inner}${trimAfter}}}`;
    return { start, end: found.end, tag: { written, source, place } };
  }

  private cut(start: number, end: number, source: string): Cut {
    return {
      start,
      end,
      tag: { written: this.original.slice(start, end), source, place: this.search.placeAt(start) },
    };
  }

  private matchAt(pattern: RegExp, index: number): (string | undefined)[] {
    pattern.lastIndex = index;
    return pattern.exec(this.text) ?? [];
  }
}

function explainUnclosed(inner: string): string {
  const hasOpenQuote = straighten(inner).split('"').length % 2 === 0;
  const what = hasOpenQuote ? 'a quotation mark' : 'the tag';
  return `${what} is not closed. Write {{${inner.trim()}${hasOpenQuote ? '"' : ''}}}.`;
}
