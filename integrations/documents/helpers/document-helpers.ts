// Builds the Handlebars helpers that a document's tags can call.
import Handlebars from 'handlebars';
import { type ErrorCode, fault, quote } from '../../../src/errors.js';
import { codeOf, problemOf } from '../../adapter/errors.js';
import { type OperationName, OPERATIONS } from '../../adapter/operations.js';
import type { AdapterOptions } from '../../adapter/options.js';
import { CellValue } from '../data/cell-value.js';
import { COMPARISONS, isMissing, isTrue, isZero } from '../data/compare.js';
import type { NamedValues } from '../data/context.js';
import type { MergeNotes } from '../merge-notes.js';
import { NEED, type Need, PRINT, TAG_LINE } from '../tags/route-values.js';
import { describeTag, type Tag } from '../tags/tag.js';
import { AmountHelpers } from './amounts.js';
import { showDate } from './values.js';

interface HandlebarsOptions {
  hash: NamedValues;
  data: { root: unknown };
  fn: (item: unknown, runtime: unknown) => string;
}
type Helper = (this: unknown, ...values: unknown[]) => unknown;

/** What a helper knows besides its operands. */
interface CallSite {
  tag: Tag;
  options: NamedValues;
  /** The data at the tag. */
  context: unknown;
}

/** A name that a tag uses and the data lacks. `root` is the data of the whole document. */
export interface Absence extends Omit<CallSite, 'options'> {
  name: string;
  need: Need;
  root: unknown;
}

export interface HelperSettings {
  defaults: AdapterOptions;
  notes: MergeNotes;
  tagOnLine: (line: number) => Tag;
  /** What a tag writes for a value. `isEscaped` is false in triple braces. */
  print: (value: unknown, tag: Tag, isEscaped: boolean) => string;
  /** Called when the data at a tag lacks a name that the tag uses. */
  onAbsent: (absence: Absence) => void;
}

/** The error codes that blame the data, and are kept. Any other failure of a tag gets the code `bad-template`. */
const DATA_CODES: unknown[] = [
  'invalid-amount',
  'unreadable',
  'ambiguous',
  'inexact',
  'too-large',
  'no-column',
];

const BUILT_IN = Handlebars.create().helpers as Record<'if' | 'each' | 'with', Helper>;

export function documentHelpers(settings: HelperSettings): Record<string, Helper> {
  const { defaults, notes, tagOnLine, print, onAbsent } = settings;
  const amounts = new AmountHelpers(defaults, notes);

  /** Makes a helper of `work`. Its errors name the tag that called it. */
  function helperWithTag(work: (operands: unknown[], site: CallSite) => unknown): Helper {
    return function (...operands) {
      // Handlebars passes its options object after the operands.
      const { [TAG_LINE]: line, ...options } = (operands.pop() as HandlebarsOptions).hash;
      const tag = tagOnLine(line as number);
      for (const value of [...operands, ...Object.values(options)]) notes.noteUse(value, 'test');
      try {
        return work(operands, { tag, options, context: this });
      } catch (error) {
        throw explainFailure(error, tag);
      }
    };
  }

  const amountHelpers = Object.keys(OPERATIONS).map((name) => [
    name,
    helperWithTag((operands, { tag, options, context }) =>
      name === 'inr' && tag.keepsAmount
        ? amounts.write(operands[0], options, context)
        : amounts.call(name as OperationName, operands, options, context),
    ),
  ]);
  const comparisons = Object.entries(COMPARISONS).map(([name, compare]) => [
    name,
    helperWithTag(([first, second]) => {
      notes.noteComparison(first, second);
      notes.noteComparison(second, first);
      return compare(first, second, defaults.ledger);
    }),
  ]);

  return {
    ...(Object.fromEntries([...amountHelpers, ...comparisons]) as Record<string, Helper>),
    ...blockHelpers(notes),
    and: helperWithTag((operands) => operands.every(isTrue)),
    or: helperWithTag((operands) => operands.some(isTrue)),
    not: helperWithTag(([operand]) => !isTrue(operand)),
    date: helperWithTag(([value, code]) => showDate(value, code)),
    [PRINT]: helperWithTag(([value, isEscaped], { tag }) => {
      notes.noteUse(value, 'show');
      return print(value, tag, isEscaped === true);
    }),
    [NEED](value, name, need, given) {
      const { hash, data } = given as HandlebarsOptions;
      const tag = tagOnLine(hash[TAG_LINE] as number);
      if (value === undefined)
        onAbsent({ name: name as string, need: need as Need, tag, context: this, root: data.root });
      if (need === 'filled' && isMissing(value))
        throw explainFailure(
          fault('ambiguous', `${quote(name)} is blank, so the kind of GST cannot be told. Fill it in`),
          tag,
        );
      return value;
    },
  };
}

/**
 * Wraps Handlebars' own block helpers. A `CellValue` is an object, so they would take even an empty or zero cell for
 * true, and `each` would loop over its fields. `each` also gets `@number`, which counts from 1.
 */
function blockHelpers(notes: MergeNotes): Record<string, Helper> {
  function isMet(value: unknown, options: unknown): boolean {
    notes.noteUse(value, 'test');
    return isTrue(value) || ((options as HandlebarsOptions).hash.includeZero === true && isZero(value));
  }
  return {
    if(value, options) {
      return BUILT_IN.if.call(this, isMet(value, options), options);
    },
    unless(value, options) {
      return BUILT_IN.if.call(this, !isMet(value, options), options);
    },
    with(value, options) {
      notes.noteUse(value, 'test');
      return BUILT_IN.with.call(this, isMissing(value) ? '' : value, options);
    },
    each(list, given) {
      const options = given as HandlebarsOptions;
      const fn = (item: unknown, runtime: { data: { index: number; number: number } }): string => {
        runtime.data.number = runtime.data.index + 1;
        return options.fn(item, runtime);
      };
      return BUILT_IN.each.call(this, list instanceof CellValue ? [] : list, { ...options, fn });
    },
  };
}

/** Makes an error that names the tag, from the error of a helper. */
function explainFailure(error: unknown, tag: Tag): Error {
  const code = DATA_CODES.includes(codeOf(error)) ? (codeOf(error) as ErrorCode) : 'bad-template';
  const problem = problemOf(error);
  const sentence = /[.?]$/.test(problem) ? problem : `${problem}.`;
  // `problem` is the cause without the tag. The page shows it for a ready document, whose tags the user has never
  // seen.
  return Object.assign(fault(code, `${describeTag(tag)}: ${sentence}`), tag.at, { problem: sentence });
}
