import type { INRFormat } from 'inr-format';
import type { Token } from 'numfmt';
import { memoize } from '../../../../src/memoize.js';
import { codeOf } from '../../../adapter/errors.js';
import { type ConditionalRule, conditionalRules } from '../../../formulas/spreadsheet/conditional-formats.js';
import { codeFormatter, formatCode } from '../../../formulas/spreadsheet/format-codes.js';
import { formatTokens, isDigitPlace, sectionsOf } from '../../../sheets/read/cells/format-tokens.js';
import type { NumberFormat } from '../../../sheets/read/cells/number-format.js';

/**
 * A number format that groups digits in lakhs and crores. No single format code can do that for every number, so
 * this gives a code for each size of number. It also gives conditional formats, which keep the grouping right
 * when the cell is edited later.
 */
export class LakhFormat {
  /** The codes made so far, keyed by the shape of the formatted number, such as "₹1,11,111.11". */
  private readonly codes = new Map<string, string>();
  /** Whether conditional formats can express it. They cannot if its number of decimals varies. */
  readonly hasRules: boolean;

  /** `restyle` is applied to each code that is made for `formatter`, and may give it another look. */
  constructor(
    readonly formatter: INRFormat,
    private readonly restyle = (code: string): string => code,
  ) {
    this.hasRules = orUndefined(() => conditionalRules('A1', formatter)) !== undefined;
  }

  codeFor(decimal: string): string {
    const text = this.formatter.format(decimal);
    // Zero has a shape of its own, since it may need another code.
    const shape = text.replace(/\d/g, /[1-9]/.test(text) ? '1' : '0');
    let code = this.codes.get(shape);
    if (code === undefined) {
      code = this.restyle(formatCode(this.formatter, decimal));
      this.codes.set(shape, code);
    }
    return code;
  }

  rulesFor(cell: string): ConditionalRule[] {
    return conditionalRules(cell, this.formatter).map((rule) => ({
      ...rule,
      style: { numFmt: this.restyle(rule.style.numFmt) },
    }));
  }
}

/** Calls `make`, and returns `undefined` if it fails because no format code can express its options. */
export function orUndefined<Result>(make: () => Result): Result | undefined {
  try {
    return make();
  } catch (error) {
    if (codeOf(error) === 'invalid-option') return undefined;
    throw error;
  }
}

/**
 * Adds lakh grouping to a template's format that has a rupee sign. A format with conditions, such as
 * `[>=100000]`, is taken to do its own grouping, and gives `undefined`.
 */
export function rupeesInLakhs({ code, isRupees, isScaled }: NumberFormat): LakhFormat | undefined {
  if (!isRupees || isScaled || formatTokens(code).some(({ type }) => type === 'CONDITION')) return undefined;
  return orUndefined(() => inLakhs(code));
}

/** A format that differs from `code` only in having lakh grouping in its whole digits. */
export const inLakhs = memoize((code: string): LakhFormat => {
  const sections = sectionsOf(formatTokens(code));
  const [positive = []] = sections;
  const point = positive.findIndex(({ type }) => type === 'POINT');
  const decimals = point < 0 ? 0 : positive.slice(point).filter(isDigitPlace).length;
  return new LakhFormat(codeFormatter({ style: 'decimal', decimals }), (plainCode) => {
    const [wholeDigits = ''] = plainCode.split(/[.;]/);
    return sections.map((section) => withWholeDigits(section, wholeDigits)).join(';');
  });
});

/**
 * Replaces the whole digits of one section of a format code, such as `#,##0`, with `digits`. A section without
 * them stays as it is, such as the `"-"??` of the Accounting format.
 */
function withWholeDigits(section: readonly Token[], digits: string): string {
  const join = (tokens: readonly Token[]): string => tokens.map(({ raw }) => raw).join('');
  const isDigit = ({ type }: Token): boolean => type === 'HASH' || type === 'ZERO';

  const start = section.findIndex(isDigit);
  if (start < 0 || section[start - 1]?.type === 'POINT') return join(section);
  const length = section.slice(start).findIndex((token) => !isDigit(token) && token.value !== ',');
  return join(section.slice(0, start)) + digits + (length < 0 ? '' : join(section.slice(start + length)));
}
