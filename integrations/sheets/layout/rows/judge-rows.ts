import { type Cell, cellAt, type Row } from '../../read/cells/sheet.js';
import type { Relation } from '../checks/check.js';
import { Checker } from '../checks/checker.js';
import { type Match, TotalFinder } from '../checks/total.js';
import { isWrittenAsCode } from '../columns/profile.js';
import type { Block } from '../headers/cut-blocks.js';
import type { RowLayout } from '../layout.js';
import { type StatedUnit, unitsOfTitle } from '../units/stated-units.js';
import { type EntryShape, hasKey } from './entry-shape.js';
import { findGroupTotals } from './groups.js';
import { sumsOwnColumn, type TableLine, toLines, wordsOf } from './line.js';
import { type LabelSetting, unitOfRow } from './row-labels.js';
import { lacksKeys, type Suspect } from './row-clues.js';
import {
  DERIVED_LINE,
  MENTIONS_TOTAL,
  PLAIN_TOTAL,
  speaksOfTotal,
  SUMMARY_TITLE,
  TAX_LABEL,
} from './row-words.js';
import { applyStatement, isPlainEntry, judgeRow, type Verdict } from './verdict.js';

/** What is known of a table when its rows are judged. */
export interface RowSetting extends LabelSetting {
  /** The columns of money, and for each whether its total is its sum. */
  money: readonly number[];
  isAdded: readonly boolean[];
  /** The power of ten that they count. */
  power: number;
  /** The column that is headed "Rate". */
  rateColumn: number | undefined;
  shape: EntryShape;
  isAccounts: boolean;
  relations: readonly Relation[];
  statedRow: (row: number) => RowLayout | undefined;
}

/** A net amount is looked for in this many rows above it. */
const ROWS_IN_A_NET = 6;
const LARGEST_PERCENTAGE = 100;

/** Gives each row of a table its role. It takes the rows in order, some at a time, and keeps only their sums. */
export class RowJudge {
  readonly checker: Checker;
  entries = 0;
  private readonly totals: TotalFinder;
  private readonly lastFigures: TableLine['figures'][] = [];
  private verdicts = new Map<number, Verdict>();
  /** What a title among the rows says of those below it. */
  private sectionUnit: StatedUnit | undefined;
  private hasGroups: boolean | undefined;
  private isInSummary = false;
  private followsTotal = false;
  private isAfterEarnings = false;
  /** Whether a gap or a total has come since the last row that looked like an entry. */
  private isParted = false;

  constructor(private readonly setting: RowSetting) {
    this.checker = new Checker(setting.relations, setting.money);
    this.totals = new TotalFinder(setting.isAdded);
  }

  /** The verdicts on the block's rows that are not plain entries, by row. `isEnd` says that no more rows follow. */
  judge(block: Block, isEnd: boolean): Map<number, Verdict> {
    const lines = toLines(block.rows, this.setting.money, this.setting.shape);
    const groupTotals = this.findGroups(lines);
    const isAtFoot = this.findFeet(lines, block, isEnd);
    const lastFigures = isEnd ? lines.findLastIndex(({ hasFigures }) => hasFigures) : lines.length;
    this.verdicts = new Map();
    lines.forEach((line, place) => {
      const { number } = line.row;
      this.sectionUnit = block.unitRows.get(number) ?? this.sectionUnit;
      if (line.followsGap) this.totals.startSection();
      this.isParted ||= line.followsGap;
      if (block.headerRows.has(number) && (this.setting.statedRow(number)?.role ?? 'other') === 'other') {
        this.record(line, { role: 'other', reason: 'it repeats the header', isHeader: true });
        return;
      }
      const next = lines[place + 1];
      this.judgeLine(line, block, {
        isGroupTotal: groupTotals.has(line),
        endsRun: next ? line.precedesGap || !next.hasFigures : isEnd,
        isBelowTable: (this.isParted || line.keys === 0) && isAtFoot[place] === true,
        opensSection: next?.hasFigures === true && this.isAtSectionStart(lines[place - 1]),
        isAfterLastFigures: lastFigures >= 0 && place > lastFigures,
      });
      if (this.isParted && this.looksLikeEntry(line) && !this.verdicts.has(number)) this.isParted = false;
    });
    return this.verdicts;
  }

  /** The first entry of a table of one amount may well lack it, so there only a total starts a section. */
  private isAtSectionStart(before: TableLine | undefined): boolean {
    if (this.entries === 0) return this.setting.money.length > 1;
    return before !== undefined && this.verdicts.get(before.row.number)?.role === 'total';
  }

  private judgeLine(line: TableLine, { bracketsNote }: Block, place: Place): void {
    const { setting, isAfterEarnings } = this;
    const stated = setting.statedRow(line.row.number);
    const own = line.hasFigures ? unitOfRow(line, setting, { bracketsNote, isAfterEarnings }) : undefined;
    const unit = own ?? this.sectionUnit;
    if (!stated && !unit && this.isOrdinary(line, place)) {
      this.addEntry(line);
      return;
    }
    const { match, power } = this.matchTotal(line, unit);
    const suspect = this.describe(line, place, match);
    const guess = judgeRow(suspect, unit, { match, power, columnPower: setting.power });
    guess.skippedColumn = this.findSkippedColumn(suspect);
    const verdict = applyStatement(guess, stated);
    this.isInSummary ||= this.entries > 0 && !line.hasFigures && SUMMARY_TITLE.test(suspect.words.join());
    this.isAfterEarnings ||= suspect.words.some((word) => /per (equity )?share|\beps\b/i.test(word));
    if (verdict.role === 'total') this.addTotal(suspect);
    this.record(line, verdict);
  }

  /** Most rows of a long table are beyond suspicion: in the midst of others like them, with no clue of a total. */
  private isOrdinary(line: TableLine, { isGroupTotal, endsRun }: Place): boolean {
    const { row, figures, hasFigures, hasDate, keys } = line;
    const { shape } = this.setting;
    if (!hasFigures || keys < shape.keys.length || endsRun || isGroupTotal || this.isInSummary) return false;
    if (hasDate) return true;
    const isClue = (cell: Cell): boolean =>
      speaksOfTotal(cell.text) || DERIVED_LINE.test(cell.text) || sumsOwnColumn(cell);
    return !row.cells.some(isClue) && this.totals.findMatch(figures, false) === undefined;
  }

  /** A row that states a unit may count in that, in that times its column's, or in its column's after all. */
  private matchTotal(
    { row, figures, hasFigures }: TableLine,
    unit: StatedUnit | undefined,
  ): { match?: Match; power?: number } {
    if (!hasFigures) return {};
    const words = wordsOf(row);
    const isLabelled = words.some(speaksOfTotal);
    const stated =
      unit?.power ??
      words
        .filter((word) => isLabelled || word.endsWith(')'))
        .flatMap(unitsOfTitle)
        .at(-1)?.power;
    const column = this.setting.power;
    for (const power of stated === undefined ? [column] : [column, stated, stated + column]) {
      const isRounded = isLabelled || power !== column || row.cells.some(({ formula }) => formula);
      const match = this.totals.findMatch(figures, isRounded, 10 ** (power - column));
      if (match) return { match, power };
    }
    return {};
  }

  private describe(line: TableLine, place: Place, match: Match | undefined): Suspect {
    const { row, figures } = line;
    const { shape, money, isAccounts } = this.setting;
    const words = wordsOf(row);
    const mayBeNet = !match && line.hasFigures && words.some((word) => MENTIONS_TOTAL.test(word));
    return Object.assign(line, place, {
      shape,
      words,
      match,
      cells: money.flatMap((column) => cellAt(row, column) ?? []),
      isInAccounts: isAccounts,
      isInSummary: this.isInSummary,
      followsTotal: this.followsTotal,
      isNetAmount: mayBeNet && this.totals.isNetAmount(figures, this.lastFigures),
      movesBalance: this.checker.fits(row, 'balance'),
      fitsProduct: this.checker.fits(row, 'product'),
      hasWordForKey: shape.keys.some(
        (key) =>
          key.kind !== 'text' && /\p{L}{3}/u.test(cellAt(row, key.column)?.text ?? '') && !hasKey(row, key),
      ),
    });
  }

  private findSkippedColumn(suspect: Suspect): number | undefined {
    const { words, fitsProduct, figures, hasFigures } = suspect;
    const { rateColumn, money } = this.setting;
    if (rateColumn === undefined || fitsProduct || !hasFigures || !cellAt(suspect.row, rateColumn))
      return undefined;
    const rate = figures[money.indexOf(rateColumn)];
    const isTax = (rate ?? 0) <= LARGEST_PERCENTAGE && words.some((word) => TAX_LABEL.test(word));
    return isTax || (rate === undefined && lacksKeys(suspect)) ? rateColumn : undefined;
  }

  private record(line: TableLine, verdict: Verdict): void {
    const { row, figures, hasFigures } = line;
    if (!isPlainEntry(verdict)) this.verdicts.set(row.number, verdict);
    if (verdict.role === 'entry' && verdict.power === undefined) {
      this.addEntry(line);
      if (!hasFigures) this.totals.startSection();
      return;
    }
    if (verdict.role === 'entry') this.entries++;
    // A later total may yet show that it is an amount like the others.
    const isDerived = verdict.role === 'total' && wordsOf(row).some((word) => DERIVED_LINE.test(word));
    if (hasFigures && (verdict.role !== 'total' || isDerived)) this.totals.putAside(row.number, figures);
    else this.totals.startSection();
    this.checker.pause();
  }

  private addEntry({ row, figures, hasFigures }: TableLine): void {
    this.entries++;
    this.checker.addEntry(row);
    if (!hasFigures) return;
    this.totals.addEntry(row.number, figures);
    this.followsTotal = false;
    this.remember(figures);
  }

  private addTotal({ row, figures, match, words, cells, isGroupTotal, isNetAmount }: Suspect): void {
    const isPlain =
      words.every((word) => !/\p{L}/u.test(word)) || words.some((word) => PLAIN_TOTAL.test(word));
    const mustAddUp = isPlain && !isNetAmount && !isGroupTotal && this.entries > 0 && cells.length > 0;
    if (isGroupTotal && !match) this.checker.addGroupTotal(figures);
    else this.checker.addTotal(row.number, figures, match ?? this.totals.nearest(figures), mustAddUp);
    if (match) this.restore(match);
    this.remember(figures);
    this.isParted = true;
    this.followsTotal = true;
  }

  /** The rows that a total includes are money in their column's unit, whatever their labels say. */
  private restore(match: Match): void {
    for (const row of match.restored) {
      const verdict = this.verdicts.get(row);
      if (!verdict || verdict.role === 'total' || verdict.isStated) continue;
      if (verdict.role === 'other') this.entries++;
      this.verdicts.delete(row);
    }
    this.totals.restore(match);
  }

  private remember(figures: TableLine['figures']): void {
    if (this.lastFigures.push(figures) > ROWS_IN_A_NET) this.lastFigures.shift();
  }

  /** A dated table has no groups. A long one is searched further only if its first rows had some. */
  private findGroups(lines: readonly TableLine[]): Set<TableLine> {
    const { shape, isAdded } = this.setting;
    if (shape.isDated || this.hasGroups === false) return new Set();
    const totals = findGroupTotals(
      lines.filter(({ hasFigures }) => hasFigures),
      isAdded,
    );
    this.hasGroups ??= totals.size > 0;
    return totals;
  }

  /** For each line, whether no row like an entry follows it before the header comes again or the table ends. */
  private findFeet(lines: readonly TableLine[], { headerRows }: Block, isEnd: boolean): boolean[] {
    const isAtFoot: boolean[] = [];
    let isFoot = isEnd;
    for (let place = lines.length - 1; place >= 0; place--) {
      const line = lines[place] as TableLine;
      if (headerRows.has(line.row.number)) isFoot = true;
      else if (isFoot && this.looksLikeEntry(line)) isFoot = false;
      isAtFoot[place] = isFoot;
    }
    return isAtFoot;
  }

  private looksLikeEntry({ row, keys, hasDate, hasFigures }: TableLine): boolean {
    const { shape, money } = this.setting;
    if (lacksKeys({ keys, shape }) || (shape.isDated && !hasDate)) return false;
    return money.length === 0 || (hasFigures && !hasCode(row, money));
  }
}

/** What the rows around a row say of it. */
type Place = Pick<
  Suspect,
  'isGroupTotal' | 'endsRun' | 'isBelowTable' | 'isAfterLastFigures' | 'opensSection'
>;

function hasCode(row: Row, money: readonly number[]): boolean {
  return money.some((column) => {
    const cell = cellAt(row, column);
    return cell !== undefined && isWrittenAsCode(cell);
  });
}
