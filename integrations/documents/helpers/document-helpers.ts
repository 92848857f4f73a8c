import Handlebars from 'handlebars';
import { type ErrorCode, fault } from '../../../src/errors.js';
import { codeOf, problemOf } from '../../adapter/errors.js';
import { type OperationName, OPERATIONS } from '../../adapter/operations.js';
import type { AdapterOptions } from '../../adapter/options.js';
import { CellValue } from '../data/cell-value.js';
import { COMPARISONS, isMissing, isTrue, isZero } from '../data/compare.js';
import type { MergeNotes } from '../merge-notes.js';
import type { ParsedTemplate } from '../tags/parse-pieces.js';
import { NEED, PRINT } from '../tags/route-values.js';
import { describeTag, type Tag } from '../tags/tag.js';
import { AmountHelpers } from './amounts.js';
import { showDate } from './values.js';

type Fields = Record<string, unknown>;
type Options = Omit<Handlebars.HelperOptions, 'hash' | 'data'> & {
  hash: Fields;
  data: { root: unknown };
  loc: hbs.AST.SourceLocation;
};
type Helper = (this: unknown, ...values: unknown[]) => unknown;

export interface HelperSettings {
  defaults: AdapterOptions;
  notes: MergeNotes;
  tagAt: ParsedTemplate['tagAt'];
  /** What a tag writes for a value. `isEscaped` is false in triple braces. */
  print: (value: unknown, tag: Tag, isEscaped: boolean) => string;
  /** Hears of a name that the data at a tag lacks. */
  onMissing: (name: string, tag: Tag, context: unknown, root: unknown) => void;
}

/** The codes that keep their meaning in a document. Any other failure of a tag is the template's. */
const DATA_CODES: unknown[] = [
  'invalid-amount',
  'unreadable',
  'ambiguous',
  'inexact',
  'too-large',
  'no-column',
];

const BLOCKS = Handlebars.create().helpers as Record<'if' | 'each' | 'with', Helper>;

export function documentHelpers(settings: HelperSettings): Record<string, Helper> {
  const { defaults, notes, tagAt, print, onMissing } = settings;
  const amounts = new AmountHelpers(defaults, notes);

  /** A helper whose errors name its tag. */
  function located(work: (operands: unknown[], options: Options, context: unknown) => unknown): Helper {
    return function (...operands) {
      const options = operands.pop() as Options;
      for (const value of [...operands, ...Object.values(options.hash)])
        if (value instanceof CellValue && value.doubt === 'differs') notes.noteDoubt(value);
      try {
        return work(operands, options, this);
      } catch (error) {
        throw explainFailure(error, tagAt(options));
      }
    };
  }

  const amountHelpers = Object.keys(OPERATIONS).map((name) => [
    name,
    located((operands, { hash }, context) => amounts.call(name as OperationName, operands, hash, context)),
  ]);
  const comparisons = Object.entries(COMPARISONS).map(([name, compare]) => [
    name,
    located((operands) => {
      for (const value of operands)
        if (value instanceof CellValue && value.doubt === 'debit') notes.noteDoubt(value);
      return compare(operands[0], operands[1]);
    }),
  ]);

  return {
    ...(Object.fromEntries([...amountHelpers, ...comparisons]) as Record<string, Helper>),
    ...blockHelpers(notes),
    and: located((operands) => operands.every(isTrue)),
    or: located((operands) => operands.some(isTrue)),
    not: located(([operand]) => !isTrue(operand)),
    date: located(([value, code]) => showDate(value, code)),
    [PRINT]: located(([value, isEscaped], options) => {
      if (value instanceof CellValue) notes.noteAmount(value);
      return print(value, tagAt(options), isEscaped === true);
    }),
    [NEED](value, name, options) {
      if (value === undefined)
        onMissing(name as string, tagAt(options as Options), this, (options as Options).data.root);
      return value;
    },
  };
}

/** Handlebars' own blocks, which would take every cell for true, and for an object with fields. */
function blockHelpers(notes: MergeNotes): Record<string, Helper> {
  function holds(value: unknown, { hash }: Options): boolean {
    if (value instanceof CellValue && value.doubt === 'differs') notes.noteDoubt(value);
    return isTrue(value) || (hash.includeZero === true && isZero(value));
  }
  return {
    if(value, options) {
      return BLOCKS.if.call(this, holds(value, options as Options), options);
    },
    unless(value, options) {
      return BLOCKS.if.call(this, !holds(value, options as Options), options);
    },
    with(value, options) {
      return BLOCKS.with.call(this, isMissing(value) ? '' : value, options);
    },
    each(list, given) {
      const options = given as Options;
      const fn = (item: unknown, runtime: { data: { index: number; number: number } }): string => {
        runtime.data.number = runtime.data.index + 1;
        return options.fn(item, runtime);
      };
      return BLOCKS.each.call(this, list instanceof CellValue ? [] : list, { ...options, fn });
    },
  };
}

function explainFailure(error: unknown, tag: Tag): Error {
  const code = DATA_CODES.includes(codeOf(error)) ? (codeOf(error) as ErrorCode) : 'bad-template';
  return fault(code, `${describeTag(tag)}: ${problemOf(error).replace(/\.$/, '')}.`.replace(/\?\.$/, '?'));
}
