// Compiles a template's text and tags into a function that fills it with the data of one document.
import { fault } from '../../src/errors.js';
import { pick } from '../../src/options/records.js';
import { codeOf, locate, messageOf } from '../adapter/errors.js';
import type { AdapterOptions } from '../adapter/options.js';
import type { Context, MergeData } from './data/context.js';
import type { MergeNote } from './describe-merge-note.js';
import { type Absence, documentHelpers } from './helpers/document-helpers.js';
import { showValue } from './helpers/values.js';
import type { MergeNotes } from './merge-notes.js';
import { DIRECTION_CONTROLS } from './scripts.js';
import { CallChecker } from './tags/check-calls.js';
import { compileTree } from './tags/compile-tree.js';
import { type Cut, findTags } from './tags/find-tags.js';
import { Names } from './tags/names.js';
import { parsePieces } from './tags/parse-pieces.js';
import { NEED, PRINT } from './tags/route-values.js';
import type { Piece, Tag } from './tags/tag.js';

/** The limit on a template's text and markup: 16 MiB. In memory they take many times their size. */
export const MAX_TEXT_SIZE = 2 ** 24;

/** A compiled template. It returns the filled text for one document. */
export type Fill = (context: Context) => string;

/** A Word or Excel template, ready to fill. */
export interface CompiledFile {
  /** Fills a document and discards it, to raise its errors and report its notes. */
  check: (context: Context) => void;
  /**
   * Writes one file with a document for each context. `onNext` is called before each document, and may throw to stop.
   */
  write: (contexts: readonly Context[], onNext?: () => void) => AsyncIterable<Uint8Array>;
}

export interface MergeSettings extends Omit<MergeData, 'contexts'> {
  defaults: AdapterOptions;
  notes: MergeNotes;
}

export interface CompileOptions {
  /** Turns a value into text. Default: `showValue`. */
  show?: (value: unknown) => string;
  /** Turns a value's text into markup. `isEscaped` is false in triple braces. Default: the text is left as it is. */
  write?: (text: string, isEscaped: boolean) => string;
  /** For a text template: returns the function that replaces `write` for the tag at this index, if any. */
  writeAt?: (index: number) => Tag['write'];
  /**
   * Whether the template is XML. Handlebars must then keep the whitespace around a block tag that is alone on its line.
   */
  isXml?: boolean;
}

/** Compiles the parts of one template. Its notes, and errors while it is filled, start with `name`. */
export class Compiler {
  readonly names: Names;
  readonly defaults: AdapterOptions;
  readonly notes: MergeNotes;
  /** The number of tags in the parts compiled so far. Comments and the tags within blocks are not counted. */
  tagCount = 0;

  constructor(
    readonly name: string,
    private readonly settings: MergeSettings,
  ) {
    this.names = new Names(settings.names);
    this.defaults = settings.defaults;
    this.notes = settings.notes;
  }

  readonly report = (note: MergeNote): void => {
    this.settings.notes.report(note, this.name);
  };

  /** `isAutocorrected` is for text from a program that curls quotation marks as they are typed. */
  findTags(text: string, placeAt: (index: number) => string, { isAutocorrected = false } = {}): Cut[] {
    return findTags(text, { names: this.names, placeAt, isAutocorrected, report: this.report });
  }

  /** Finds the tags in a text, and compiles it. */
  compileText(text: string, options?: CompileOptions): Fill {
    const pieces: Piece[] = [];
    let done = 0;
    for (const { start, end, tag } of this.findTags(text, lineFinder(text))) {
      pieces.push(text.slice(done, start), tag ? { ...tag, write: options?.writeAt?.(start) } : '');
      done = end;
    }
    return this.compile([...pieces, text.slice(done)], options);
  }

  /** Checks and compiles a template that has already been split into text and tags. */
  compile(pieces: readonly Piece[], { show = showValue, write, isXml = false }: CompileOptions = {}): Fill {
    const { defaults, notes, fields } = this.settings;
    const parsed = parsePieces(pieces);
    new CallChecker(parsed, fields, this.report).check();
    this.tagCount += countTopLevelTags(parsed.tree);
    const template = compileTree(parsed.tree, pieces, isXml);
    const helpers = documentHelpers({
      defaults,
      notes,
      tagOnLine: parsed.tagOnLine,
      onAbsent: this.reportAbsent,
      print(value, tag, isEscaped) {
        const text = (tag.show ?? show)(value).replace(DIRECTION_CONTROLS, '');
        return (tag.write ?? write)?.(text, isEscaped) ?? text;
      },
    });
    // The rows of database libraries often have their fields as getters on the prototype, so those are allowed.
    const runtime = {
      helpers: pickCalledHelpers(helpers, pieces),
      allowProtoPropertiesByDefault: true,
      allowProtoMethodsByDefault: false,
    };

    return ({ data, place }) => {
      try {
        return template(data, runtime);
      } catch (error) {
        const coded = codeOf(error) === undefined ? fault('bad-template', messageOf(error)) : error;
        throw locate(coded, `${this.name}, with ${place}`);
      }
    };
  }

  /** Reports a name that a tag uses and the data lacks. An optional name is reported only if it looks like a typo. */
  private readonly reportAbsent = ({ name, need, tag, context, root }: Absence): void => {
    const { fields, defaults } = this.settings;
    const known = Object.keys(Object(context) as object);
    // A program that passes its own data with a fallback expects some fields to be absent.
    const expectsGaps = !fields && defaults.fallback !== undefined && !defaults.strict;
    const isOptional = need === 'optional' || expectsGaps;
    if (isOptional && new Names(known).findSimilar(name) === undefined) return;

    const outer = Object.keys(Object(root) as object);
    this.report({
      kind: 'unknown-field',
      tag,
      name,
      known,
      outer,
      isColumn: fields !== undefined,
      isOptional,
    });
  };
}

function countTopLevelTags({ body }: hbs.AST.Program): number {
  return body.filter(({ type }) => type !== 'ContentStatement' && type !== 'CommentStatement').length;
}

/**
 * Keeps only the helpers that the tags name. This saves time: Handlebars wraps each helper again for every document.
 */
function pickCalledHelpers<Helper>(
  helpers: Record<string, Helper>,
  pieces: readonly Piece[],
): Record<string, Helper> {
  const words = pieces.flatMap((piece) =>
    typeof piece === 'string' ? [] : (piece.source.match(/\w+/g) ?? []),
  );
  return pick(helpers, [PRINT, NEED, ...new Set(words)]) as Record<string, Helper>;
}

/** Returns a function that describes an index of the text, as in "on line 3". Call it with increasing indexes. */
function lineFinder(text: string): (index: number) => string {
  let line = 1;
  let counted = 0;
  return (index) => {
    line += text.slice(counted, index).split('\n').length - 1;
    counted = index;
    return `on line ${line}`;
  };
}
