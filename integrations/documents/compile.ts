import Handlebars from 'handlebars';
import { fault, quote } from '../../src/errors.js';
import { nearestName } from '../../src/options/nearest-name.js';
import { createHandlebars } from '../templates/handlebars/index.js';
import { messageOf } from '../adapter/errors.js';
import type { AdapterOptions } from '../adapter/options.js';
import type { Context } from './contexts.js';
import { findUnknownFields, type Scope, type UnknownField } from './unknown-fields.js';

export type Fill = (context: Context) => string;

export interface CompileOptions {
  /** `'html'` escapes as Handlebars does, and `'always'` in triple braces too. Default: nothing is escaped. */
  escape?: 'html' | 'always';
  /** For a source whose lines the user never sees. */
  tagOnLine?: (line: number) => { source: string; place: string } | undefined;
}

export type Compile = (source: string, options?: CompileOptions) => Fill;

export interface MergeSettings {
  defaults: AdapterOptions;
  /** The fields of the data, where a sheet fixes them. */
  fields: Scope;
  /** Gets a sentence for each field that no column has. Under `strict` that is an error. */
  onNote: (note: string) => void;
}

/** Compiles templates whose errors start with `name`. */
export function compilerFor(name: string, { defaults, fields, onNote }: MergeSettings): Compile {
  const handlebars = createHandlebars(Handlebars, defaults);
  const reported = new Set<string>();

  return (source, { escape, tagOnLine } = {}) => {
    const refuse = (error: unknown, context?: Context): Error =>
      fault(
        'bad-template',
        `${name}${context ? `, with ${context.place}` : ''}: ${withPlace(messageOf(error), tagOnLine)}`,
      );
    let tree: hbs.AST.Program;
    try {
      tree = handlebars.parseWithoutProcessing(source);
    } catch (error) {
      throw refuse(error);
    }

    for (const field of findUnknownFields(tree, fields, Object.keys(handlebars.helpers))) {
      const note = `${name}: ${withPlace(describeField(field), tagOnLine)}`;
      if (defaults.strict) throw fault('no-column', note);
      if (!reported.has(field.name)) onNote(note);
      reported.add(field.name);
    }

    if (escape === 'always') escapeAll(tree);
    const template = handlebars.compile(tree, { noEscape: !escape, strict: defaults.strict });
    return (context) => {
      try {
        return template(context.data);
      } catch (error) {
        throw refuse(error, context);
      }
    };
  };
}

function describeField({ name, line, known }: UnknownField): string {
  const nearest = nearestName(name, known);
  const hint = nearest
    ? `Did you mean ${quote(nearest)}?`
    : `There is ${known.slice(0, 20).map(quote).join(', ')}.`;
  return `No column is named ${quote(name)}, on line ${line}. ${hint}`;
}

function withPlace(message: string, tagOnLine: CompileOptions['tagOnLine']): string {
  const [reference = '', line, lineAtEnd] = / on line (\d+)| - (\d+):\d+$/.exec(message) ?? [];
  const tag = tagOnLine?.(Number(line ?? lineAtEnd));
  if (!tag) return message;
  return /^(Parse|Lexical) error/.test(message)
    ? `Cannot read the tag ${quote(tag.source)} in ${tag.place}`
    : message.replace(reference, () => ` in ${tag.place}`);
}

function escapeAll(node: object): void {
  if ('escaped' in node) node.escaped = true;
  for (const child of Object.values(node) as unknown[])
    if (typeof child === 'object' && child !== null) escapeAll(child);
}
