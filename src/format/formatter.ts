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

/** A private field would show in the type, and make the ESM and CommonJS declarations differ. */
const PLAN = Symbol('plan');

type Planned = Formatter & { [PLAN]: Plan };

/** `INRFormat`, less the choice of built-in languages, which each entry makes. Every method is bound, a subclass's too. */
export class Formatter {
  protected constructor(plan: Plan) {
    (this as Formatter as Planned)[PLAN] = plan;
    this.format = this.format === Formatter.prototype.format ? plan.format : this.format.bind(this);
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
  const from = (source: INRFormatRangePart['source'], parts: INRFormatPart[]): INRFormatRangePart[] =>
    parts.map((part) => ({ ...part, source }));
  const partsOf = (amount: Amount, label: string): INRFormatPart[] => writer.parts(toValue(amount, label));
  if (end === Infinity)
    return [...from('startRange', partsOf(start, 'start')), ...from('shared', [literal('+')])];
  if (start === -Infinity)
    return [...from('shared', [literal('≤')]), ...from('endRange', partsOf(end, 'end'))];
  const [first, last] = [partsOf(start, 'start'), partsOf(end, 'end')];
  return joinParts(first) === joinParts(last)
    ? from('shared', [{ type: 'approximatelySign', value: '~' }, ...first])
    : [...from('startRange', first), ...from('shared', [literal(' – ')]), ...from('endRange', last)];
}
