// Cuts a sheet's rows into blocks: a header with the rows below it.
import { classify } from '../../read/cells/classify.js';
import { cellAt, labelOf, type Row } from '../../read/cells/sheet.js';
import {
  isAside,
  isUnitRemark,
  type StatedUnit,
  unitsOfLaterTitles,
  unitsOfTitles,
} from '../units/stated-units.js';
import { findHeaderRow, type TableAbove, type TextRun } from './find-header.js';
import { growHeader } from './grow-header.js';
import { BRACKETS_ARE_SHARES } from './header-words.js';
import { type Header, isRepeatOf, makeHeader, NO_HEADER, repeatsHeading } from './header.js';
import {
  hasAmountsLikeYears,
  hasFigures,
  headsFiguresOf,
  isColumnNumbers,
  isFigure,
  labelsIn,
} from './row-shapes.js';

/** A header with the rows below it, before anything is known about its columns. */
export interface Block {
  header: Header;
  /** The texts above its header. */
  titles: string[];
  /** The units that its titles state, or else those of the block before it. Different units are a conflict. */
  units: StatedUnit[];
  /** Whether it takes its unit from the block before it although it has a title of its own. */
  isUnitInherited: boolean;
  /** Its rows from the latest call of `cut`. Earlier ones are dropped, to bound memory. */
  rows: Row[];
  /** The numbers of the rows that repeat the header, or that number its columns. */
  headerRows: Set<number>;
  /** The rows at which another unit starts to apply, after a title such as "Part B (Rs. in crores)". */
  unitRows: Map<number, StatedUnit>;
  /** The text of a note that says that figures in brackets are percentages. */
  bracketsNote?: string | undefined;
}

/** What the user or the file itself says about headers. */
export interface HeaderHints {
  /** The numbers of rows that are known to be in a header. */
  declared: ReadonlySet<number>;
  /** The declared rows that are known to be the last of their header. */
  bottoms: ReadonlySet<number>;
  /** The column names that the user gave, in lower case. */
  wanted: readonly string[];
  /** Whether no new header may stand on this row. */
  isBarred: (row: number) => boolean;
}

/** At most this many rows without figures wait for the figures below them. */
const MAX_PENDING_ROWS = 150;
/** When there are more, the last few keep waiting, since they may be the start of a header. */
const ROWS_KEPT_PENDING = 2;
/** Once a block has this many rows of figures, no further row with a figure is taken for a header. */
const ROWS_OF_LONG_BLOCK = 150;
/** A title block may have this many rows with a figure, such as an account number. */
const MOST_FIGURE_ROWS_IN_TITLE = 2;
/** Away from a header, it takes this many cells to be a row of column numbers. Fewer may be amounts. */
const LEAST_NUMBERED = 4;
/** A title block has a label and its value on each line, so a "header" this narrow may not be a real one. */
const WIDEST_TITLE_BLOCK = 2;
/**
 * Matches "All figures in lakhs". Between two tables, this may be a footnote to the first as well as a title
 * of the second.
 */
const GENERAL_REMARK = /^\W*(note|all|figures)\b/i;

/**
 * Cuts rows into blocks. A row with figures goes straight into the current block. Rows without figures are
 * held back until the next row of figures arrives, since only that shows what they are: a new header with its
 * titles, which starts a new block, or more rows of the current one.
 */
export class BlockCutter {
  private block = makeBlock(NO_HEADER, [], []);
  private blocks: Block[] = [];
  /** The rows without figures that are being held back. */
  private pending: Row[] = [];
  /** The last row that had figures. */
  private lastFigures: Row | undefined;
  /** The number of rows with figures in the current block. */
  private figureRows = 0;

  constructor(private readonly hints: HeaderHints) {}

  /**
   * Takes a sheet's rows in order, one window at a time. The first block that it returns is the last block of
   * the previous call, continued.
   */
  cut(rows: readonly Row[], isEnd: boolean): Block[] {
    Object.assign(this.block, { rows: [], headerRows: new Set(), unitRows: new Map() });
    this.blocks = [this.block];
    rows.forEach((row, index) => {
      this.add(row, rows[index + 1]);
    });

    const hasData = this.lastFigures !== undefined;
    const foot = this.pending.slice();
    if (foot.length > 0) this.resolvePending(undefined);
    if (isEnd && hasData) this.applyFoot(foot);
    return this.blocks;
  }

  private add(row: Row, next: Row | undefined): void {
    const { declared } = this.hints;
    const isDeclared = declared.has(row.number);
    const isData = hasFigures(row) || hasAmountsLikeYears(row, this.pending.at(-1) ?? this.lastFigures);
    if (!isDeclared && isData && !this.isHeaderWithFigure(row, next)) {
      if (this.pending.length > 0) this.resolvePending(row);
      this.addFigures(row);
      return;
    }
    if (labelsIn(row).length === 0) return;

    // A run of rows yields only one header, so a second declared row starts a new run.
    if (isDeclared && this.pending.some(({ number }) => declared.has(number))) this.resolvePending(undefined);
    this.pending.push(row);
    if (this.pending.length > MAX_PENDING_ROWS) this.resolvePending(undefined, ROWS_KEPT_PENDING);
  }

  /**
   * Whether a row with a figure is a header all the same. Below a real header, it must follow a gap and have
   * no figure under any heading. Otherwise it is an entry, however many words it has.
   */
  private isHeaderWithFigure(row: Row, next: Row | undefined): boolean {
    if (this.figureRows >= ROWS_OF_LONG_BLOCK) return false;
    const { headings } = this.block.header;
    const lacksHeader = headings.size <= WIDEST_TITLE_BLOCK;
    const followsGap = row.number > (this.lastFigures?.number ?? Infinity) + 1;
    const standsApart = followsGap && !row.cells.some((cell) => headings.has(cell.column) && isFigure(cell));
    return (lacksHeader || standsApart) && headsFiguresOf(row, next);
  }

  private addFigures(row: Row): void {
    this.block.rows.push(row);
    this.lastFigures = row;
    this.figureRows++;
  }

  /**
   * Decides what the pending rows are, and adds them to blocks. `next` is the row of figures below them, if
   * there is one. The last `keep` rows stay pending.
   */
  private resolvePending(next: Row | undefined, keep = 0): void {
    const rows = this.pending.splice(0, this.pending.length - keep);
    const header = this.findHeader({
      rows,
      next,
      above: this.tableAbove(rows, next),
      wanted: this.hints.wanted,
    });

    let titles: string[] = [];
    for (const row of rows) {
      if (row.number === header?.top) {
        this.startBlock(header, [...titles, ...unitsOverLabels(header, next)]);
        titles = [];
      }
      const { block } = this;
      if (row.number <= block.header.bottom) continue;

      block.rows.push(row);
      block.bracketsNote ??= row.cells.map(labelOf).find((text) => BRACKETS_ARE_SHARES.test(text));
      if (isHeaderRow(row, header)) block.headerRows.add(row.number);
      else if (header && row.number < header.top) titles.push(...row.cells.map(labelOf));
      else titles.push(...titlesIn(row, block.header));
    }
    if (next) this.applyTitles(titles, next);
  }

  /** Returns the header among the rows. A declared row wins over the guess. */
  private findHeader(run: TextRun): Header | undefined {
    const { declared, bottoms, isBarred } = this.hints;
    const guess = this.guessHeader(run);
    const stated = run.rows.find(({ number }) => declared.has(number));
    if (!stated) {
      const isAllowed = guess && (!isBarred(guess.bottom) || this.repeats(guess));
      return isAllowed ? guess : undefined;
    }

    if (!bottoms.has(stated.number)) return growHeader(stated, run);
    // The header must end on the stated row, so it may only grow upwards.
    if (guess?.bottom === stated.number) return guess;
    return growHeader(stated, { ...run, rows: run.rows.filter(({ number }) => number <= stated.number) });
  }

  private guessHeader(run: TextRun): Header | undefined {
    // Below data, only the figures under a row can show that it is a header.
    const mayHaveHeader = run.above ? run.next !== undefined : this.block.header === NO_HEADER;
    const anchor = mayHaveHeader ? findHeaderRow(run) : undefined;
    if (!anchor) return undefined;

    // When a header of one row is repeated, the repeat is one row too, whatever stands above it.
    const { top, bottom } = this.block.header;
    const alone = makeHeader([anchor], anchor.number);
    return top === bottom && this.repeats(alone) ? alone : growHeader(anchor, run);
  }

  /**
   * The table above the rows, if there is one. A figure or two above a table of pure text are only part of
   * its title.
   */
  private tableAbove(rows: readonly Row[], next: Row | undefined): TableAbove | undefined {
    const { header } = this.block;
    const isTextTable = !next && rows.length > 2;
    const isTitle = header === NO_HEADER && this.figureRows <= MOST_FIGURE_ROWS_IN_TITLE && isTextTable;
    return this.lastFigures && !isTitle ? { header, row: this.lastFigures } : undefined;
  }

  private repeats(header: Header): boolean {
    return isRepeatOf(header, this.block.header);
  }

  /** Starts a block at a header, unless the header only repeats the current one and the unit stays the same. */
  private startBlock(header: Header, titles: string[]): void {
    const { block } = this;
    const ownUnits = this.unitsOf(titles);
    if (block.units.length === 0)
      block.units = unitsOfTitles(titles.filter((title) => GENERAL_REMARK.test(title)));
    const units = ownUnits.length > 0 ? ownUnits : block.units;
    const isUnitInherited = ownUnits.length === 0 && titles.some(Boolean) && units.some(({ power }) => power);

    const isSameUnit = units.every(({ power }) => block.units.some((unit) => unit.power === power));
    const isDeclared = [...this.hints.declared].some((row) => row >= header.top && row <= header.bottom);
    if (this.repeats(header) && isSameUnit && !isUnitInherited && !isDeclared) {
      if (ownUnits[0]) block.unitRows.set(header.top, ownUnits[0]);
      return;
    }

    this.block = { ...makeBlock(header, titles, units), isUnitInherited };
    this.blocks.push(this.block);
    this.figureRows = 0;
  }

  /**
   * A unit in a title between a header and its first figures applies to the whole block. In a later title, it
   * applies from the row `next` on.
   */
  private applyTitles(titles: string[], next: Row): void {
    const units = this.unitsOf(titles);
    const [unit] = units;
    if (!unit) return;
    if (this.figureRows === 0) this.block.units = units;
    else this.block.unitRows.set(next.number, unit);
  }

  /**
   * Gives the unit of a footnote to every block that has none. The last block gets it in any case, so that a
   * conflict with its own unit shows.
   */
  private applyFoot(foot: readonly Row[]): void {
    const stated = unitsOfFoot(foot);
    for (const block of this.blocks)
      if (block.units.length === 0 || block === this.block) block.units = [...block.units, ...stated];
  }

  private unitsOf(titles: string[]): StatedUnit[] {
    return this.block.header === NO_HEADER ? unitsOfTitles(titles) : unitsOfLaterTitles(titles);
  }
}

/** The units that the remarks below the last row of figures state. */
export function unitsOfFoot(rows: readonly Row[]): StatedUnit[] {
  const foot = rows.slice(rows.findLastIndex(hasFigures) + 1);
  // Beside other labels, a text such as "Outlay (₹ crore)" is not a remark but the heading of an empty column.
  const remarks = foot.flatMap((row) => {
    const labels = labelsIn(row).map(labelOf);
    return labels.filter((label) => isUnitRemark(label) && (labels.length === 1 || isAside(label)));
  });
  return unitsOfTitles(remarks).filter(({ power }) => power);
}

/** Whether the row is part of the header, or numbers the columns. */
function isHeaderRow(row: Row, header: Header | undefined): boolean {
  if (header && row.number >= header.top && row.number <= header.bottom) return true;
  return row.cells.length >= LEAST_NUMBERED && isColumnNumbers(row);
}

function makeBlock(header: Header, titles: string[], units: StatedUnit[]): Block {
  return {
    header,
    titles,
    units,
    isUnitInherited: false,
    rows: [],
    headerRows: new Set(),
    unitRows: new Map(),
  };
}

/**
 * The headings that state a unit above a column of labels, such as "Particulars (₹ crore)". They count as
 * titles of the whole table.
 */
function unitsOverLabels({ headings }: Header, next: Row | undefined): string[] {
  const isOverLabel = (column: number): boolean => {
    const cell = next && cellAt(next, column);
    return cell !== undefined && classify(cell).kind === 'label';
  };
  return [...headings]
    .slice(0, 2)
    .filter(([column, { name }]) => isOverLabel(column) && isUnitRemark(name))
    .map(([, { name }]) => name);
}

/**
 * The texts of a row that may be titles: its only label, or else its remarks about units. A text that repeats
 * a heading is about its own column alone, and is left out.
 */
function titlesIn(row: Row, header: Header): string[] {
  const labels = labelsIn(row);
  if (labels.length <= 1) return labels.map(labelOf);
  return labels
    .filter((cell) => !repeatsHeading(cell, header))
    .map(labelOf)
    .filter(isUnitRemark);
}
