// Finds the tags in a text template, or in one paragraph of a Word document.
import type { MergeNote } from '../describe-merge-note.js';
import { bracketLooseWords } from './loose-words.js';
import { type Names, straighten } from './names.js';
import { reportNearTags, isAngleTag } from './near-tags.js';
import { TagReader } from './read-tag.js';
import { slipIn, type Tag } from './tag.js';

/** A range to cut out of the text. It is a tag, or, if `tag` is absent, the backslash that escapes a tag. */
export interface Cut {
  start: number;
  end: number;
  tag?: Tag;
}

export interface TagSearch {
  names: Names;
  /** Describes an index of the text, as in "on line 3". It is called with increasing indexes. */
  placeAt: (index: number) => string;
  /** Whether Word's AutoCorrect may have curled the quotation marks, and turned << and >> into « and ». */
  isAutocorrected: boolean;
  report: (note: MergeNote) => void;
}

/** Matches "{{" or "<<", with up to two backslashes before it. */
const OPENING = /(\\{0,2})(\{\{|<<(?!<))/g;
const AUTOCORRECTED_OPENING = /(\\{0,2})(\{\{|<<(?!<)|«)/g;
/** Matches `{{! note }}` and `{{!-- note --}}`. */
const COMMENT = /\{\{~?!(?:--[^]*?--~?|[^]*?)\}\}/y;
/** Matches `{{{{if a}}}}…{{{{/if}}}}`, whose content has no tags. */
const RAW_BLOCK = /(\{\{\{\{([^{}]+)\}\}\}\})[^]*?(\{\{\{\{(\/[^{}]+)\}\}\}\})/y;
/** Matches "{{", "{{{", "<<" and "«", each perhaps with the "~" that trims the text before it. */
const BRACES = /(?:\{\{|<<|«)(~?)(\{?)/y;
/** These match "}}", "}}}", and ">>" or "»", each perhaps with the "~" that trims the text after it. */
const CLOSINGS = { double: /~?\}\}/y, triple: /\}~?\}\}/y, angle: /~?(?:>>|»)/y };
/** Matches `{{inr {{Amount}}}}`. */
const NESTED = /\{\{ *(#?\w+) +\{\{([^{}]+)\}\} *\}\}/y;
/**
 * Matches `{{inr Amount}`: the part of an unclosed tag that its error quotes, up to a closing sign or the line's end.
 */
const UNCLOSED = /^[{<«]+([^{}<>»\n]{0,60})[}>»]*/;
/** How much of the text `UNCLOSED` is tried on. */
const MAX_UNCLOSED_LENGTH = 100;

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
      // One backslash turns the tag into plain text. Two stand for one backslash before a real tag.
      const isEscaped = backslashes.length === 1;
      const isOpening =
        opening === '{{' || isEscaped || isAngleTag(text, start + opening.length, search.names);
      if (!isOpening) continue;
      reportNearTags(text, done, index, search);
      if (backslashes !== '') cuts.push({ start: index, end: index + 1 });
      const found = isEscaped ? [] : this.readAt(start);
      cuts.push(...found);
      done = found.at(-1)?.end ?? start + opening.length;
    }
    reportNearTags(text, done, text.length, search);
    return cuts;
  }

  /** Reads the tag that opens at `start`. A raw block gives two cuts: its opening tag and its closing tag. */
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

  /** Reads an ordinary tag, in any kind of brackets, and rewrites it in the syntax of Handlebars. */
  private readMustache(start: number): Cut {
    const { text, search } = this;
    const [braces = '', trimBefore = '', third = ''] = this.matchAt(BRACES, start);
    const isTriple = third !== '';
    const place = search.placeAt(start);
    const found = this.reader.read(start + braces.length, closingFor(braces, isTriple));
    if (!found) throw this.unclosedTagError(start, braces, place);

    const written = this.original.slice(start, found.end);
    const typed = text.slice(start + braces.length, found.innerEnd).trim();
    const inner = bracketLooseWords(found.inner, typed, search.names, { written, place });
    const trimAfter = text.slice(found.innerEnd, found.end).includes('~') ? '~' : '';
    const content = isTriple ? `{${inner}}` : inner;
    const source = `{{${trimBefore}${content}${trimAfter}}}`;
    return { start, end: found.end, tag: { written, source, place } };
  }

  private unclosedTagError(start: number, braces: string, place: string): Error {
    const [nested, helper = '', name = ''] = this.matchAt(NESTED, start);
    if (nested !== undefined)
      return slipIn(
        { written: nested, place },
        `one tag cannot stand within another. Write {{${helper} ${name}}}.`,
      );

    const ahead = this.original.slice(start, start + MAX_UNCLOSED_LENGTH);
    const [written = braces, inner = ''] = UNCLOSED.exec(ahead) ?? [];
    return slipIn({ written, place }, explainUnclosed(inner));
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

function closingFor(braces: string, isTriple: boolean): RegExp {
  if (!braces.startsWith('{')) return CLOSINGS.angle;
  return isTriple ? CLOSINGS.triple : CLOSINGS.double;
}

function explainUnclosed(inner: string): string {
  const hasOpenQuote = straighten(inner).split('"').length % 2 === 0;
  const what = hasOpenQuote ? 'a quotation mark' : 'the tag';
  return `${what} is not closed. Write {{${inner.trim()}${hasOpenQuote ? '"' : ''}}}.`;
}
