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

/** Of a template's text and markup, which are held at many times their size. */
export const MAX_TEXT_SIZE = 2 ** 24;

export type Fill = (context: Context) => string;

/** A Word or Excel template, ready to fill. */
export interface CompiledFile {
  /** Fills a document only for its errors and notes. */
  check: (context: Context) => void;
  /** One file, with a document for each context. `onNext` is called before each, and may throw to stop. */
  write: (contexts: readonly Context[], onNext?: () => void) => AsyncIterable<Uint8Array>;
}

export interface MergeSettings extends Omit<MergeData, 'contexts'> {
  defaults: AdapterOptions;
  notes: MergeNotes;
}

export interface CompileOptions {
  /** The text of a value, in place of what a plain tag prints. */
  show?: (value: unknown) => string;
  /** The markup for a value's text. `isEscaped` is false in triple braces. Default: the text itself. */
  write?: (text: string, isEscaped: boolean) => string;
  /** For a text template: the same for the tag at one place, where it differs from that. */
  writeAt?: (index: number) => Tag['write'];
  /** Whether the texts are XML, whose line ends a block's tag must leave alone. */
  isXml?: boolean;
}

/** Compiles the parts of one template. `name` starts its notes, and the errors of its filling. */
export class Compiler {
  readonly names: Names;
  readonly defaults: AdapterOptions;
  readonly notes: MergeNotes;
  /** How many tags the parts so far have. Comments and the tags within blocks are not counted. */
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

  findTags(text: string, placeAt: (index: number) => string, isAutocorrected = false): Cut[] {
    return findTags(text, { names: this.names, placeAt, isAutocorrected, report: this.report });
  }

  compileText(text: string, options?: CompileOptions): Fill {
    const pieces: Piece[] = [];
    let done = 0;
    for (const { start, end, tag } of this.findTags(text, lineFinder(text))) {
      pieces.push(text.slice(done, start), tag ? { ...tag, write: options?.writeAt?.(start) } : '');
      done = end;
    }
    return this.compile([...pieces, text.slice(done)], options);
  }

  compile(pieces: readonly Piece[], { show = showValue, write, isXml = false }: CompileOptions = {}): Fill {
    const { defaults, notes, fields } = this.settings;
    const parsed = parsePieces(pieces);
    new CallChecker(parsed, fields, this.report).check();
    this.tagCount += parsed.tree.body.filter(
      ({ type }) => !['ContentStatement', 'CommentStatement'].includes(type),
    ).length;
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
    // Getters count, as database rows have them.
    const runtime = {
      helpers: onlyCalled(helpers, pieces),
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

  private readonly reportAbsent = ({ name, need, tag, context, root }: Absence): void => {
    const { fields, defaults } = this.settings;
    const known = Object.keys(Object(context) as object);
    // Whoever gives a fallback expects gaps in a program's data.
    const isOptional =
      need === 'optional' || (!fields && defaults.fallback !== undefined && !defaults.strict);
    if (isOptional && new Names(known).almost(name) === undefined) return;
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

/** Handlebars prepares each helper that it is given anew for every document. */
function onlyCalled<Helper>(
  helpers: Record<string, Helper>,
  pieces: readonly Piece[],
): Record<string, Helper> {
  const words = pieces.flatMap((piece) =>
    typeof piece === 'string' ? [] : (piece.source.match(/\w+/g) ?? []),
  );
  return pick(helpers, [PRINT, NEED, ...new Set(words)]) as Record<string, Helper>;
}

/** Gives "on line 3" for places that come in order. */
function lineFinder(text: string): (index: number) => string {
  let line = 1;
  let counted = 0;
  return (index) => {
    line += text.slice(counted, index).split('\n').length - 1;
    counted = index;
    return `on line ${line}`;
  };
}
