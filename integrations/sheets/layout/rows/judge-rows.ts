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
import { gatherRowEvidence, type History, type RowEvidence } from './row-evidence.js';
import { applyStatedRow, isPlainEntry, judgeRow, type Verdict } from './verdict.js';

const REPEATED_HEADER: Verdict = { role: 'other', reason: 'it repeats the header', isHeader: true };

/**
 * Gives each row of a table its role. It takes the rows in order, one window at a time, in bounded memory.
 *
 * Most rows pass a quick test and are entries. For any other, it gathers the evidence and has `judgeRow`
 * weigh it. Each decision updates the running sums and the history by which the following rows are judged.
 */
export class RowJudge {
  readonly groups: GroupFinder;
  /** The totals so far whose sum has been confirmed. */
  readonly totals: ProvedTotal[] = [];
  /** The rows that the user's layout calls entries, without giving them a unit. */
  readonly statedEntries = new Set<number>();
  private readonly arithmetic: RowArithmetic;
  private readonly history: History = {
    entries: 0,
    isCutOffFromEntries: false,
    followsTotal: false,
    isNextToTotal: false,
    isInSummary: false,
    isAfterEarnings: false,
  };
  private verdicts = new Map<number, Verdict>();
  /** The unit that a title among the rows states for the rows below it. */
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

  /**
   * Returns the verdicts on the block's rows that are not plain entries, by row number. `isEnd` says that no
   * more rows follow.
   */
  judge(block: Block, { isEnd }: { isEnd: boolean }): Map<number, Verdict> {
    const { setting, history } = this;
    const lines = toLines(block, setting, isEnd);
    const groupTotals = this.groups.findTotals(lines);
    this.verdicts = new Map();
    for (const line of lines) {
      const { number } = line.row;
      this.sectionUnit = block.unitRows.get(number) ?? this.sectionUnit;
      if (line.followsGap) {
        this.arithmetic.startSection();
        history.isCutOffFromEntries = true;
      }
      if (this.isRepeatedHeader(block, number)) this.addOther(line, REPEATED_HEADER);
      else this.judgeLine(line, groupTotals.get(line), block.bracketsNote);
    }
    return this.verdicts;
  }

  /** Whether the row repeats the header, and the user's layout does not call it an entry or a total. */
  private isRepeatedHeader({ headerRows }: Block, row: number): boolean {
    if (!headerRows.has(row)) return false;
    const statedRole = this.setting.statedRow(row)?.role;
    return statedRole === undefined || statedRole === 'other';
  }

  /** If the line heads a group, `group` has the row numbers of the members. */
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

    const arithmetic = this.arithmetic.examine(line, unit);
    const evidence = gatherRowEvidence(line, arithmetic, history, isGroupTotal, setting);
    const verdict = applyStatedRow(judgeRow(evidence, unit, setting), stated);
    if (stated && verdict.role === 'entry' && !stated.unit) this.statedEntries.add(line.row.number);
    this.noteTitles(evidence);
    if (!isPlainEntry(verdict)) this.verdicts.set(line.row.number, verdict);

    if (verdict.role === 'total') this.addTotal(evidence, group);
    else if (verdict.role === 'other') this.addOther(line, verdict);
    else if (verdict.power === undefined) this.addEntry(line);
    else {
      // An entry in a unit of its own is kept out of the running sums.
      history.entries++;
      this.arithmetic.putAside(line);
    }
  }

  /**
   * The quick test for an entry: the line fills every key column, more figures follow it, and nothing
   * suggests a total.
   */
  private isOrdinary(line: TableLine): boolean {
    const { shape } = this.setting;
    const { isInSummary, isCutOffFromEntries } = this.history;
    if (!line.hasFigures || line.keyCount < shape.keys.length || line.endsRun || isInSummary) return false;
    if (line.hasDate) return true;

    const suggestsTotal = (cell: Cell): boolean =>
      speaksOfTotal(cell.text) || DERIVED_LINE.test(cell.text) || sumsOwnColumn(cell);
    if (isCutOffFromEntries || line.row.cells.some(suggestsTotal)) return false;
    return shape.isNumbered || !this.arithmetic.equalsSection(line);
  }

  /** Remembers what a row says about the rows below it. A new heading ends a section that is not money. */
  private noteTitles({ line, words }: RowEvidence): void {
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
    if (line.hasFigures) history.followsTotal = false;
    if (history.isCutOffFromEntries && looksLikeEntry(line, this.setting))
      history.isCutOffFromEntries = false;
  }

  private addOther(line: TableLine, verdict: Verdict): void {
    this.verdicts.set(line.row.number, verdict);
    if (line.hasFigures) this.arithmetic.putAside(line);
    else this.arithmetic.startSection();
    this.arithmetic.checker.pause();
    this.history.isNextToTotal = false;
  }

  private addTotal(evidence: RowEvidence, group: number[] | undefined): void {
    const { arithmetic, history } = this;
    const { line, words, isGroupTotal } = evidence;
    const { match, isNetAmount } = evidence.arithmetic;
    if (match) this.totals.push({ row: line.row.number, after: match.after, rows: match.restored });
    if (group) this.totals.push({ row: line.row.number, rows: group });

    // Only a plain "Total", or one without a label, is at fault if it is not the sum of the entries above it.
    const isPlain = words.length === 0 || words.some((word) => PLAIN_TOTAL.test(word));
    const mustAddUp = isPlain && !isNetAmount && !isGroupTotal && history.entries > 0;
    if (isGroupTotal && !match) arithmetic.addGroupTotal(line);
    else arithmetic.addTotal(line, match, mustAddUp);
    for (const row of match?.restored ?? []) this.restore(row);

    // A closing balance is kept for a later total, since Tally's last total includes it.
    if (words.some((word) => DERIVED_LINE.test(word))) arithmetic.putAside(line);
    else arithmetic.startSection();
    arithmetic.checker.pause();
    history.isCutOffFromEntries = true;
    history.followsTotal = true;
    history.isNextToTotal = true;
  }

  /**
   * Makes a row a plain entry after all. A total that includes it shows that it is money in its column's
   * unit, whatever its label says.
   */
  private restore(row: number): void {
    const verdict = this.verdicts.get(row);
    if (!verdict || verdict.role === 'total' || verdict.isStated) return;
    if (verdict.role === 'other') this.history.entries++;
    this.verdicts.delete(row);
  }
}
