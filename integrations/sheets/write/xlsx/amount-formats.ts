// One number format can place lakh commas only for numbers of one size. So each amount gets the format for its present
// size, and its column gets conditional formats that keep the grouping right after an edit.
import type { INRFormat } from 'inr-format';
import { layerOptions } from '../../../../src/format/settings/layer-options.js';
import { omit } from '../../../../src/options/records.js';
import type { AdapterOptions } from '../../../adapter/options.js';
import { conditionalRules } from '../../../formulas/spreadsheet/conditional-formats.js';
import { codeFormatter, formatCode } from '../../../formulas/spreadsheet/format-codes.js';
import type { Area } from '../../read/cells/address.js';
import { readSide, type Side } from '../../read/cells/marks.js';
import { type NumberFormat, showsSignAsSide } from '../../read/cells/number-format.js';
import type { Styles } from '../../read/xlsx/styles.js';
import type { Report } from '../../notes.js';
import type { AmountColumn } from '../../layout/table.js';
import { MAX_RUNS, RuleWriter } from './rule-writer.js';

/** One way of showing amounts. Tally's cells need one for "Dr" and one for "Cr". */
interface Presentation {
  formatter: INRFormat;
  suffix: string;
  /**
   * A cache of format codes, by the length of the amount's text without its sign. An amount that shows as zero has the
   * key 0.
   */
  codes: Map<number, string>;
}

/** An amount as its cell holds it. */
export interface StoredAmount {
  column: AmountColumn;
  decimal: string;
  power: number;
  /** The cell's old format, if it was a number already. */
  shown?: NumberFormat | undefined;
  /** Whether it is a figure with neither Dr nor Cr. */
  isUnmarked?: boolean;
}

/** An amount of this size keeps its format. Its cell has lost digits, and its code would be too long for a spreadsheet. */
const MAX_SIZE = 1e17;

/** Gives a sheet's amounts their formats, and collects the ranges for their conditional formats. */
export class AmountFormats {
  private readonly options: AdapterOptions;
  private readonly presentations = new Map<string, Presentation>();
  /** For each column, the runs of rows that have each presentation. */
  private readonly runs = new Map<number, Map<Presentation, Area[]>>();
  /** For each column, the run that the next amount may extend. */
  private readonly openRuns = new Map<number, { presentation: Presentation; area: Area }>();

  constructor(
    options: AdapterOptions,
    private readonly styles: Styles,
  ) {
    // The options that are left out here apply only to the added columns.
    this.options = layerOptions(omit(options, 'locale', 'numberingSystem', 'fallback', 'strict'), {
      notation: 'standard',
    });
    // This throws at once if a format code cannot express the options.
    conditionalRules('A1', this.presentationFor(0, undefined, '').formatter);
  }

  /** The text that the cell will show, or `''` if it keeps its format. */
  textOf(amount: StoredAmount): string {
    const { formatter, suffix } = this.presentationOf(amount);
    return canFormat(amount.decimal) ? formatter.format(amount.decimal) + suffix : '';
  }

  /** The cell's new style and the text that it then shows, or `undefined` if the amount is too large for any format. */
  format(
    amount: StoredAmount,
    row: number,
    oldStyle: string | undefined,
  ): { style: string; text: string } | undefined {
    const { column, decimal } = amount;
    if (!canFormat(decimal)) {
      this.interrupt(column.index);
      return undefined;
    }
    const presentation = this.presentationOf(amount);
    this.extendRun(column.index, row, presentation);

    const { formatter, suffix, codes } = presentation;
    const text = formatter.format(decimal);
    const unsigned = decimal.startsWith('-') ? formatter.format(decimal.slice(1)) : text;
    const key = /[1-9]/.test(unsigned) ? unsigned.length : 0;
    let code = codes.get(key);
    if (code === undefined) {
      code = formatCode(formatter, decimal, suffix);
      codes.set(key, code);
    }
    return { style: this.styles.withFormat(oldStyle, code), text: text + suffix };
  }

  /** Ends the column's open run, so that the conditional formats do not cover a date or a percentage below it. */
  interrupt(column: number): void {
    this.openRuns.delete(column);
  }

  /** Whether the area is one column wide, and overlaps a run of formatted amounts. */
  touches({ top, bottom, left, right }: Area): boolean {
    const areas = left === right ? [...(this.runs.get(left)?.values() ?? [])].flat() : [];
    return areas.some((area) => area.top <= bottom && area.bottom >= top);
  }

  /** The `conditionalFormatting` elements. Their rules rank below those that the sheet has already. */
  toXml(prefix: string, lastPriority: number, report: Report): string {
    const writer = new RuleWriter(this.styles, prefix, lastPriority);
    let xml = '';
    for (const [column, presentations] of this.runs) {
      if ([...presentations.values()].some(({ length }) => length > MAX_RUNS)) {
        report({ kind: 'formats-go-stale', column });
        continue;
      }
      for (const [{ formatter, suffix }, areas] of presentations)
        xml += writer.write(areas, (cell) => conditionalRules(cell, formatter, suffix));
    }
    return xml;
  }

  private extendRun(column: number, row: number, presentation: Presentation): void {
    const current = this.openRuns.get(column);
    if (current?.presentation === presentation) {
      current.area.bottom = row;
      return;
    }

    const area = { top: row, bottom: row, left: column, right: column };
    const presentations = this.runs.get(column) ?? new Map<Presentation, Area[]>();
    const areas = presentations.get(presentation) ?? [];
    // One run over the limit is enough for `toXml` to notice, so no more are kept.
    if (areas.length <= MAX_RUNS) areas.push(area);
    presentations.set(presentation, areas);
    this.runs.set(column, presentations);
    this.openRuns.set(column, { presentation, area });
  }

  /** Keeps what the old format wrote beside the number: its sign as Dr or Cr, or one fixed word. */
  private presentationOf({ column: { ledger }, power, shown, isUnmarked }: StoredAmount): Presentation {
    if (shown?.mark && showsSignAsSide(shown)) return this.presentationFor(power, readSide(shown.mark), '');
    if (shown?.mark) return this.presentationFor(power, undefined, ` ${shown.mark}`);
    if (shown?.negativeMark) {
      const positive = readSide(shown.negativeMark) === 'debit' ? 'credit' : 'debit';
      return this.presentationFor(power, positive, '');
    }
    // In a "Debit" column, unmarked figures stay unmarked. Only they tell a later reading that Dr is the positive side.
    return this.presentationFor(power, isUnmarked && ledger === 'debit' ? undefined : ledger, '');
  }

  /** `ledger` is the positive side, if the sign is to be shown as Dr or Cr. */
  private presentationFor(power: number, ledger: Side | undefined, suffix: string): Presentation {
    const key = kindOfUnit(power) + (ledger ?? '') + suffix;
    let presentation = this.presentations.get(key);
    if (!presentation) {
      // Figures in lakhs or paise are not rupees, and get no ₹.
      const usual: AdapterOptions = { ...(power !== 0 && { style: 'decimal' }), decimals: power < 0 ? 0 : 2 };
      presentation = {
        formatter: codeFormatter({ ...layerOptions(usual, this.options), ledger, languages: undefined }),
        suffix,
        codes: new Map(),
      };
      this.presentations.set(key, presentation);
    }
    return presentation;
  }
}

function canFormat(decimal: string): boolean {
  return Math.abs(Number(decimal)) < MAX_SIZE;
}

function kindOfUnit(power: number): 'rupees' | 'scaled' | 'paise' {
  if (power === 0) return 'rupees';
  return power > 0 ? 'scaled' : 'paise';
}
