import Handlebars from 'handlebars';
import { type ErrorCode, fault, type INRError, quote } from '../../src/errors.js';
import { nearestName } from '../../src/options/nearest-name.js';
import { createHandlebars } from '../templates/handlebars/index.js';
import type { AdapterOptions } from '../adapter/options.js';
import type { Context } from './contexts.js';
import { describeFailure, describeLine, describeParseFailure, type TagsByLine } from './describe-failure.js';
import { findUnknownFields, type Scope, type UnknownField } from './unknown-fields.js';

/** Of a template's text and markup, which are held at many times their size. */
export const MAX_TEXT_SIZE = 2 ** 24;

export type Fill = (context: Context) => string;

export interface CompileOptions {
  /** `'html'` escapes as Handlebars does, and `'always'` in triple braces too. Default: nothing is escaped. */
  escape?: 'html' | 'always';
  /** For a source whose lines the user never sees. */
  tags?: TagsByLine;
}

export type Compile = (source: string, options?: CompileOptions) => Fill;

/** An error whose message names its template already. */
export interface TemplateError extends INRError {
  template: string;
}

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
  const refuse = (code: ErrorCode, message: string): TemplateError =>
    Object.assign(fault(code, message), { template: name });

  return (source, { escape, tags = new Map() } = {}) => {
    let tree: hbs.AST.Program;
    try {
      tree = handlebars.parseWithoutProcessing(source);
    } catch (error) {
      throw refuse('bad-template', `${name}: ${describeParseFailure(error, tags)}`);
    }

    for (const field of findUnknownFields(tree, fields, Object.keys(handlebars.helpers))) {
      const note = `${name}: ${describeField(field, tags)}`;
      if (defaults.strict) throw refuse('no-column', note);
      if (!reported.has(field.name)) onNote(note);
      reported.add(field.name);
    }

    if (escape === 'always') escapeAll(tree);
    const template = handlebars.compile(tree, { noEscape: !escape, strict: defaults.strict });
    return (context) => {
      try {
        return template(context.data);
      } catch (error) {
        throw refuse('bad-template', `${name}, with ${context.place}: ${describeFailure(error, tags)}`);
      }
    };
  };
}

function describeField({ name, line, known }: UnknownField, tags: TagsByLine): string {
  const nearest = nearestName(name, known);
  const hint = nearest
    ? `Did you mean ${quote(nearest)}?`
    : `There is ${known.slice(0, 20).map(quote).join(', ')}.`;
  return `No column is named ${quote(name)}, ${describeLine(line, tags)}. ${hint}`;
}

function escapeAll(node: object): void {
  if ('escaped' in node) node.escaped = true;
  for (const child of Object.values(node) as unknown[])
    if (typeof child === 'object' && child !== null) escapeAll(child);
}
