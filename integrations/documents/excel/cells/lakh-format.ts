import type { INRFormat } from 'inr-format';
import type { Token } from 'numfmt';
import { memoize } from '../../../../src/memoize.js';
import { codeOf } from '../../../adapter/errors.js';
import { type ConditionalRule, conditionalRules } from '../../../formulas/spreadsheet/conditional-formats.js';
import { codeFormatter, formatCode } from '../../../formulas/spreadsheet/format-codes.js';
import { formatTokens, isDigitPlace, sectionsOf } from '../../../sheets/read/cells/format-tokens.js';
import type { NumberFormat } from '../../../sheets/read/cells/number-format.js';

/** No one format code groups in lakhs. This has a code for each size of number, and rules that follow a cell's edits. */
export class LakhFormat {
  /** By the text of a number, with one digit standing for all. */
  private readonly codes = new Map<string, string>();
  /** A format whose decimals vary can have no rules. */
  readonly hasRules: boolean;

  /** `restyle` makes a code of another look from each of the formatter's. */
  constructor(
    readonly formatter: INRFormat,
    private readonly restyle = (code: string): string => code,
  ) {
    this.hasRules = orUndefined(() => conditionalRules('A1', formatter)) !== undefined;
  }

  codeFor(decimal: string): string {
    const text = this.formatter.format(decimal);
    const shape = text.replace(/\d/g, /[1-9]/.test(text) ? '1' : '0');
    let code = this.codes.get(shape);
    if (code === undefined) this.codes.set(shape, (code = this.restyle(formatCode(this.formatter, decimal))));
    return code;
  }

  rulesFor(cell: string): ConditionalRule[] {
    return conditionalRules(cell, this.formatter).map((rule) => ({
      ...rule,
      style: { numFmt: this.restyle(rule.style.numFmt) },
    }));
  }
}

/** It gives `undefined` where a format code cannot express the options. */
export function orUndefined<Result>(make: () => Result): Result | undefined {
  try {
    return make();
  } catch (error) {
    if (codeOf(error) === 'invalid-option') return undefined;
    throw error;
  }
}

/** The template's own format in lakh grouping, if it has a rupee sign. One with conditions does its own grouping. */
export function rupeesInLakhs({ code, isRupees, isScaled }: NumberFormat): LakhFormat | undefined {
  if (!isRupees || isScaled || formatTokens(code).some(({ type }) => type === 'CONDITION')) return undefined;
  return orUndefined(() => inLakhs(code));
}

/** A format that differs from this one only in the commas of its whole rupees. */
export const inLakhs = memoize((code: string): LakhFormat => {
  const sections = sectionsOf(formatTokens(code));
  const [first = []] = sections;
  const point = first.findIndex(({ type }) => type === 'POINT');
  const decimals = point < 0 ? 0 : first.slice(point).filter(isDigitPlace).length;
  return new LakhFormat(codeFormatter({ style: 'decimal', decimals }), (plain) => {
    const [wholeDigits = ''] = plain.split(/[.;]/);
    return sections.map((section) => withWholeDigits(section, wholeDigits)).join(';');
  });
});

/** A section that shows no number stays as it is, such as the `"-"??` of the Accounting format. */
function withWholeDigits(section: readonly Token[], digits: string): string {
  const join = (tokens: readonly Token[]): string => tokens.map(({ raw }) => raw).join('');
  const isDigit = ({ type }: Token): boolean => type === 'HASH' || type === 'ZERO';
  const start = section.findIndex(isDigit);
  if (start < 0 || section[start - 1]?.type === 'POINT') return join(section);
  const length = section.slice(start).findIndex((token) => !isDigit(token) && token.value !== ',');
  return join(section.slice(0, start)) + digits + (length < 0 ? '' : join(section.slice(start + length)));
}
