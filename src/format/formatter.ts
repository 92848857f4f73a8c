import { type Amount, readAmount } from '../decimal/amount.js';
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

/** `INRFormat`, less the choice of built-in languages, which each entry makes. Every method is bound. */
export class Formatter {
  /** Writes an amount. */
  readonly format: (amount: Amount) => string;
  /** Writes an amount as typed parts, whose values join to the text of `format`. */
  readonly formatToParts: (amount: Amount) => INRFormatPart[];
  /** Writes `start – end`, or `~start` where both print alike. */
  readonly formatRange: (start: Amount, end: Amount) => string;
  readonly formatRangeToParts: (start: Amount, end: Amount) => INRFormatRangePart[];
  /** The options in force. Passed to the constructor, they give the same formatter. */
  readonly resolvedOptions: () => ResolvedINRFormatOptions;

  protected constructor({ settings, writer, format }: Plan) {
    this.format = format;
    this.formatToParts = (amount) => writer.parts(readAmount(amount));
    this.formatRange = (start, end) => joinParts(rangeParts(writer, start, end));
    this.formatRangeToParts = (start, end) => rangeParts(writer, start, end);
    this.resolvedOptions = () => describeSettings(settings);
  }
}

function rangeParts(writer: Writer, start: Amount, end: Amount): INRFormatRangePart[] {
  const [first, last] = [writer.parts(readAmount(start, 'start')), writer.parts(readAmount(end, 'end'))];
  const from = (source: INRFormatRangePart['source'], parts: INRFormatPart[]): INRFormatRangePart[] =>
    parts.map((part) => ({ ...part, source }));
  return joinParts(first) === joinParts(last)
    ? from('shared', [{ type: 'approximatelySign', value: '~' }, ...first])
    : [...from('startRange', first), ...from('shared', [literal(' – ')]), ...from('endRange', last)];
}
