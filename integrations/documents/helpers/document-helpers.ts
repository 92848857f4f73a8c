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
  /** Hears of a name that the data at a tag lacks. */
  onAbsent: (absence: Absence) => void;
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
  const { defaults, notes, tagOnLine, print, onAbsent } = settings;
  const amounts = new AmountHelpers(defaults, notes);

  /** A helper whose errors name its tag. */
  function located(work: (operands: unknown[], site: CallSite) => unknown): Helper {
    return function (...operands) {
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
    located((operands, { tag, options, context }) =>
      name === 'inr' && tag.keepsAmount
        ? amounts.write(operands[0], options, context)
        : amounts.call(name as OperationName, operands, options, context),
    ),
  ]);
  const comparisons = Object.entries(COMPARISONS).map(([name, compare]) => [
    name,
    located(([first, second]) => {
      notes.noteComparison(first, second);
      notes.noteComparison(second, first);
      return compare(first, second, defaults.ledger);
    }),
  ]);

  return {
    ...(Object.fromEntries([...amountHelpers, ...comparisons]) as Record<string, Helper>),
    ...blockHelpers(notes),
    and: located((operands) => operands.every(isTrue)),
    or: located((operands) => operands.some(isTrue)),
    not: located(([operand]) => !isTrue(operand)),
    date: located(([value, code]) => showDate(value, code)),
    [PRINT]: located(([value, isEscaped], { tag }) => {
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

/** Handlebars' own blocks, which would take every cell for true, and for an object with fields. */
function blockHelpers(notes: MergeNotes): Record<string, Helper> {
  function holds(value: unknown, options: unknown): boolean {
    notes.noteUse(value, 'test');
    return isTrue(value) || ((options as HandlebarsOptions).hash.includeZero === true && isZero(value));
  }
  return {
    if(value, options) {
      return BLOCKS.if.call(this, holds(value, options), options);
    },
    unless(value, options) {
      return BLOCKS.if.call(this, !holds(value, options), options);
    },
    with(value, options) {
      notes.noteUse(value, 'test');
      return BLOCKS.with.call(this, isMissing(value) ? '' : value, options);
    },
    each(list, given) {
      const options = given as HandlebarsOptions;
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
  const problem = problemOf(error);
  const sentence = /[.?]$/.test(problem) ? problem : `${problem}.`;
  // Whoever fills a ready document has never seen its tags, and is told the cause alone.
  return Object.assign(fault(code, `${describeTag(tag)}: ${sentence}`), tag.at, { problem: sentence });
}
