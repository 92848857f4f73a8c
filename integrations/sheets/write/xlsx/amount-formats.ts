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
interface Look {
  formatter: INRFormat;
  suffix: string;
  /** Format codes, by the shape of the amount. */
  codes: Map<number, string>;
}

/** An amount as its cell holds it. `shown` is the format of a cell that is a number already. */
export interface StoredAmount {
  column: AmountColumn;
  decimal: string;
  power: number;
  shown?: NumberFormat | undefined;
  /** Whether it is a figure with neither Dr nor Cr. */
  isUnmarked?: boolean;
}

/** Past this a cell has lost digits, and its code would grow past what a spreadsheet takes. */
const MAX_SIZE = 1e17;

/** Gives a sheet's amounts their formats, and collects the ranges for their conditional formats. */
export class AmountFormats {
  private readonly options: AdapterOptions;
  private readonly looks = new Map<string, Look>();
  /** For each column, the ranges that have each look, and the range that is still growing. */
  private readonly runs = new Map<number, Map<Look, Area[]>>();
  private readonly growing = new Map<number, { look: Look; area: Area }>();

  constructor(
    options: AdapterOptions,
    private readonly styles: Styles,
  ) {
    // The rest are for the added columns. What a format code then cannot express is refused.
    this.options = layerOptions(omit(options, 'locale', 'numberingSystem', 'fallback', 'strict'), {
      notation: 'standard',
    });
    conditionalRules('A1', this.lookFor(0, undefined, '').formatter);
  }

  /** What the cell will show, or nothing where it keeps its format. */
  textOf(amount: StoredAmount): string {
    const { decimal, power } = amount;
    const { formatter, suffix } = this.lookFor(power, ...marksOf(amount));
    return Math.abs(Number(decimal)) < MAX_SIZE ? formatter.format(decimal) + suffix : '';
  }

  /** The cell's new style and what it then shows, unless the amount is too large for any format. */
  format(
    amount: StoredAmount,
    row: number,
    oldStyle: string | undefined,
  ): { style: string; text: string } | undefined {
    const { column, decimal, power } = amount;
    if (!(Math.abs(Number(decimal)) < MAX_SIZE)) {
      this.interrupt(column.index);
      return undefined;
    }
    const look = this.lookFor(power, ...marksOf(amount));
    this.extend(column.index, row, look);
    const text = look.formatter.format(decimal);
    const size = decimal.startsWith('-') ? look.formatter.format(decimal.slice(1)) : text;
    const shape = /[1-9]/.test(size) ? size.length : 0;
    let code = look.codes.get(shape);
    if (code === undefined) look.codes.set(shape, (code = formatCode(look.formatter, decimal, look.suffix)));
    return { style: this.styles.withFormat(oldStyle, code), text: text + look.suffix };
  }

  /** Ends the column's present range, so that a date or a percentage in it keeps its own format. */
  interrupt(column: number): void {
    this.growing.delete(column);
  }

  /** Whether the area has a cell that was given a format. */
  touches({ top, bottom, left, right }: Area): boolean {
    const areas = left === right ? [...(this.runs.get(left)?.values() ?? [])].flat() : [];
    return areas.some((area) => area.top <= bottom && area.bottom >= top);
  }

  /** The `conditionalFormatting` elements, ranked below the sheet's own. */
  toXml(prefix: string, lastPriority: number, report: Report): string {
    const writer = new RuleWriter(this.styles, prefix, lastPriority);
    let xml = '';
    for (const [column, looks] of this.runs) {
      if ([...looks.values()].some(({ length }) => length > MAX_RUNS)) {
        report({ kind: 'formats-go-stale', column });
        continue;
      }
      for (const [{ formatter, suffix }, areas] of looks)
        xml += writer.write(areas, (cell) => conditionalRules(cell, formatter, suffix));
    }
    return xml;
  }

  private extend(column: number, row: number, look: Look): void {
    const current = this.growing.get(column);
    if (current?.look === look) {
      current.area.bottom = row;
      return;
    }
    const area = { top: row, bottom: row, left: column, right: column };
    const looks = this.runs.get(column) ?? new Map<Look, Area[]>();
    const areas = looks.get(look) ?? [];
    if (areas.length <= MAX_RUNS) areas.push(area);
    this.runs.set(column, looks.set(look, areas));
    this.growing.set(column, { look, area });
  }

  private lookFor(power: number, ledger: Side | undefined, suffix: string): Look {
    const key = (power === 0 ? 'rupees' : power > 0 ? 'scaled' : 'paise') + (ledger ?? '') + suffix;
    let look = this.looks.get(key);
    if (!look) {
      // Figures in lakhs or paise are not rupees, and get no ₹.
      const usual: AdapterOptions = { ...(power !== 0 && { style: 'decimal' }), decimals: power < 0 ? 0 : 2 };
      look = {
        formatter: codeFormatter({ ...layerOptions(usual, this.options), ledger, languages: undefined }),
        suffix,
        codes: new Map(),
      };
      this.looks.set(key, look);
    }
    return look;
  }
}

/** What the old format wrote beside the number stays: its sign as a side, or one fixed word. */
function marksOf({
  column: { ledger },
  shown,
  isUnmarked,
}: StoredAmount): [positive: Side | undefined, suffix: string] {
  if (shown?.mark && showsSignAsSide(shown)) return [readSide(shown.mark), ''];
  if (shown?.mark) return [undefined, ` ${shown.mark}`];
  if (shown?.negativeMark) return [readSide(shown.negativeMark) === 'debit' ? 'credit' : 'debit', ''];
  // Under "Debit", only the unmarked figures tell a later reading that Dr is the positive side.
  return [isUnmarked && ledger === 'debit' ? undefined : ledger, ''];
}
