import { type Amount, toValue } from '../decimal/amount.js';
import type { ResolvedINRFormatOptions } from './settings/options.js';
import {
  type INRFormatPart,
  type INRFormatRangePart,
  joinParts,
  literal,
  type Writer,
} from '../digits/parts.js';
import type { Plan } from './plan.js';
import { describeSettings } from './settings/resolved-options.js';

/** The key of a formatter's plan. A private field would show in the type, and make the ESM and CommonJS types differ. */
const PLAN = Symbol('plan');

type Planned = Formatter & { [PLAN]: Plan };

/**
 * The methods of `INRFormat`. Each entry of the package extends this class, and chooses the built-in languages.
 * Every method is bound, so it can be passed to `map` as it is.
 */
export class Formatter {
  protected constructor(plan: Plan) {
    (this as Formatter as Planned)[PLAN] = plan;
    const isOverridden = this.format !== Formatter.prototype.format;
    this.format = isOverridden ? this.format.bind(this) : plan.format;
    this.formatToParts = this.formatToParts.bind(this);
    this.formatRange = this.formatRange.bind(this);
    this.formatRangeToParts = this.formatRangeToParts.bind(this);
    this.resolvedOptions = this.resolvedOptions.bind(this);
  }

  /** Writes an amount. */
  format(amount: Amount): string {
    return planOf(this).format(amount);
  }

  /** Writes an amount as typed parts, whose values join to the text of `format`. */
  formatToParts(amount: Amount): INRFormatPart[] {
    return planOf(this).writer.parts(toValue(amount));
  }

  /** Writes `start – end`, or `~start` where both print alike. An infinite end gives `start+` or `≤end`. */
  formatRange(start: Amount, end: Amount): string {
    return joinParts(rangeParts(planOf(this).writer, start, end));
  }

  /** Writes a range as typed parts, each with its `source`: the start, the end or both. */
  formatRangeToParts(start: Amount, end: Amount): INRFormatRangePart[] {
    return rangeParts(planOf(this).writer, start, end);
  }

  /** The options in force. Passed to the constructor, they give the same formatter. */
  resolvedOptions(): ResolvedINRFormatOptions {
    return describeSettings(planOf(this).settings);
  }
}

function planOf(formatter: Formatter): Plan {
  return (formatter as Planned)[PLAN];
}

function rangeParts(writer: Writer, start: Amount, end: Amount): INRFormatRangePart[] {
  if (end === Infinity) {
    const startParts = writer.parts(toValue(start, 'start'));
    return [...withSource('startRange', startParts), ...withSource('shared', [literal('+')])];
  }
  if (start === -Infinity) {
    const endParts = writer.parts(toValue(end, 'end'));
    return [...withSource('shared', [literal('≤')]), ...withSource('endRange', endParts)];
  }

  const startParts = writer.parts(toValue(start, 'start'));
  const endParts = writer.parts(toValue(end, 'end'));
  if (joinParts(startParts) === joinParts(endParts))
    return withSource('shared', [{ type: 'approximatelySign', value: '~' }, ...startParts]);
  return [
    ...withSource('startRange', startParts),
    ...withSource('shared', [literal(' – ')]),
    ...withSource('endRange', endParts),
  ];
}

function withSource(source: INRFormatRangePart['source'], parts: INRFormatPart[]): INRFormatRangePart[] {
  return parts.map((part) => ({ ...part, source }));
}
