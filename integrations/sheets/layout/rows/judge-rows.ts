import type { Cell } from '../../read/cells/sheet.js';
import type { Tally } from '../checks/check.js';
import type { Block } from '../headers/cut-blocks.js';
import type { ProvedTotal } from '../table.js';
import type { StatedUnit } from '../units/stated-units.js';
import { GroupFinder } from './groups.js';
import { looksLikeEntry, sumsOwnColumn, type TableLine, toLines } from './line.js';
import { RowArithmetic } from './row-arithmetic.js';
import { unitOfRow } from './row-labels.js';
import type { RowSetting } from './row-setting.js';
import { DERIVED_LINE, PER_SHARE_LABEL, PLAIN_TOTAL, speaksOfTotal, SUMMARY_TITLE } from './row-words.js';
import { describeSuspect, type History, type Suspect } from './suspect.js';
import { applyStatement, isPlainEntry, judgeRow, type Verdict } from './verdict.js';

const REPEATED_HEADER: Verdict = { role: 'other', reason: 'it repeats the header', isHeader: true };

/** Gives each row of a table its role. It takes the rows in order, some at a time, in bounded memory. */
export class RowJudge {
  readonly groups: GroupFinder;
  readonly totals: ProvedTotal[] = [];
  readonly statedEntries = new Set<number>();
  private readonly arithmetic: RowArithmetic;
  private readonly history: History = {
    entries: 0,
    isParted: false,
    followsTotal: false,
    isNextToTotal: false,
    isInSummary: false,
    isAfterEarnings: false,
  };
  private verdicts = new Map<number, Verdict>();
  /** What a title among the rows says of those below it. */
  private sectionUnit: StatedUnit | undefined;

  constructor(private readonly setting: RowSetting) {
    this.arithmetic = new RowArithmetic(setting);
    this.groups = new GroupFinder(setting);
  }

  get entries(): number {
    return this.history.entries;
  }

  get tallies(): Tally[] {
    return this.arithmetic.checker.tallies;
  }

  /** The verdicts on the block's rows that are not plain entries, by row. `isEnd` says that no more rows follow. */
  judge(block: Block, isEnd: boolean): Map<number, Verdict> {
    const { setting, history } = this;
    const lines = toLines(block, setting, isEnd);
    const groupTotals = this.groups.findTotals(lines);
    this.verdicts = new Map();
    for (const line of lines) {
      const { number } = line.row;
      this.sectionUnit = block.unitRows.get(number) ?? this.sectionUnit;
      if (line.followsGap) {
        this.arithmetic.startSection();
        history.isParted = true;
      }
      const isHeader =
        block.headerRows.has(number) && (setting.statedRow(number)?.role ?? 'other') === 'other';
      if (isHeader) this.addOther(line, REPEATED_HEADER);
      else this.judgeLine(line, groupTotals.get(line), block.bracketsNote);
    }
    return this.verdicts;
  }

  /** `group` has the rows next to the line whose sum it is. */
  private judgeLine(line: TableLine, group: number[] | undefined, bracketsNote: string | undefined): void {
    const { setting, history } = this;
    const isGroupTotal = group !== undefined;
    const stated = setting.statedRow(line.row.number);
    const own = line.hasFigures ? unitOfRow(line, setting, bracketsNote, history.isAfterEarnings) : undefined;
    const unit = own ?? this.sectionUnit;
    if (!stated && !unit && !isGroupTotal && this.isOrdinary(line)) {
      this.addEntry(line);
      return;
    }
    const suspect = describeSuspect(line, this.arithmetic.reckon(line, unit), history, isGroupTotal, setting);
    const verdict = applyStatement(judgeRow(suspect, unit, setting), stated);
    if (stated && verdict.role === 'entry' && !stated.unit) this.statedEntries.add(line.row.number);
    this.noteTitles(suspect);
    if (!isPlainEntry(verdict)) this.verdicts.set(line.row.number, verdict);
    if (verdict.role === 'total') this.addTotal(suspect, group);
    else if (verdict.role === 'other') this.addOther(line, verdict);
    else if (verdict.power === undefined) this.addEntry(line);
    else {
      history.entries++;
      this.arithmetic.putAside(line);
    }
  }

  /** Most rows of a long table are beyond suspicion: in the midst of others like them, with no clue of a total. */
  private isOrdinary(line: TableLine): boolean {
    const { shape } = this.setting;
    const { isInSummary, isParted } = this.history;
    if (!line.hasFigures || line.keys < shape.keys.length || line.endsRun || isInSummary) return false;
    if (line.hasDate) return true;
    const isClue = (cell: Cell): boolean =>
      speaksOfTotal(cell.text) || DERIVED_LINE.test(cell.text) || sumsOwnColumn(cell);
    if (isParted || line.row.cells.some(isClue)) return false;
    return shape.isNumbered || !this.arithmetic.equalsSection(line);
  }

  /** Remembers what a row says of those below it. A new heading ends a section that is not money. */
  private noteTitles({ line, words }: Suspect): void {
    const { history } = this;
    history.isAfterEarnings ||= words.some((word) => PER_SHARE_LABEL.test(word));
    if (line.hasFigures) return;
    history.isInSummary ||= history.entries > 0 && SUMMARY_TITLE.test(words.join());
    if (this.sectionUnit?.power === undefined && line.precedesFigures) this.sectionUnit = undefined;
  }

  private addEntry(line: TableLine): void {
    const { history } = this;
    this.arithmetic.addEntry(line);
    if (!line.hasFigures) this.arithmetic.startSection();
    history.entries++;
    history.isNextToTotal = false;
    history.followsTotal &&= !line.hasFigures;
    history.isParted &&= !looksLikeEntry(line, this.setting);
  }

  private addOther(line: TableLine, verdict: Verdict): void {
    this.verdicts.set(line.row.number, verdict);
    if (line.hasFigures) this.arithmetic.putAside(line);
    else this.arithmetic.startSection();
    this.arithmetic.checker.pause();
    this.history.isNextToTotal = false;
  }

  private addTotal(
    { line, reckoning: { match, isNetAmount }, words, isGroupTotal }: Suspect,
    group: number[] | undefined,
  ): void {
    const { arithmetic, history } = this;
    if (match) this.totals.push({ row: line.row.number, after: match.after, rows: match.restored });
    if (group) this.totals.push({ row: line.row.number, rows: group });
    const isPlain = words.length === 0 || words.some((word) => PLAIN_TOTAL.test(word));
    if (isGroupTotal && !match) arithmetic.addGroupTotal(line);
    else arithmetic.addTotal(line, match, isPlain && !isNetAmount && !isGroupTotal && history.entries > 0);
    for (const row of match?.restored ?? []) this.restore(row);
    // Tally's last total takes in the closing balance.
    if (words.some((word) => DERIVED_LINE.test(word))) arithmetic.putAside(line);
    else arithmetic.startSection();
    arithmetic.checker.pause();
    history.isParted = true;
    history.followsTotal = true;
    history.isNextToTotal = true;
  }

  /** A row that a total includes is money in its column's unit, whatever its label says. */
  private restore(row: number): void {
    const verdict = this.verdicts.get(row);
    if (!verdict || verdict.role === 'total' || verdict.isStated) return;
    if (verdict.role === 'other') this.history.entries++;
    this.verdicts.delete(row);
  }
}
