import { classify } from '../../read/cells/classify.js';
import { cellAt, labelOf, type Row } from '../../read/cells/sheet.js';
import {
  isAside,
  isUnitRemark,
  type StatedUnit,
  unitsOfLaterTitles,
  unitsOfTitles,
} from '../units/stated-units.js';
import { findHeaderRow, type Lead } from './find-header.js';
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

/** A header with the rows below it, before anything is known of its columns. */
export interface Block {
  header: Header;
  titles: string[];
  /** What its titles state, or else those of the blocks before. More than one is a conflict. */
  units: StatedUnit[];
  /** Whether it has a title of its own, and the unit of the block before. */
  isUnitInherited: boolean;
  /** The rows that the last `cut` gave it. */
  rows: Row[];
  /** Those of `rows` that repeat the header, or number its columns. */
  headerRows: Set<number>;
  /** Those of `rows` that give the figures below them another unit: "Part B (Rs. in crores)". */
  unitRows: Map<number, StatedUnit>;
  /** A note that says that figures in brackets are shares. */
  bracketsNote?: string | undefined;
}

/** What the user or the file itself says about headers. */
export interface HeaderHints {
  /** Rows that are in a header. */
  declared: ReadonlySet<number>;
  /** Those of `declared` that are the last of their header. */
  bottoms: ReadonlySet<number>;
  /** Names of columns, in lower case. */
  wanted: readonly string[];
  /** Whether no new header may stand on this row. */
  isBarred: (row: number) => boolean;
}

const MAX_LEAD_ROWS = 150;
/** Away from a header, a shorter run of numbers may be amounts. */
const LEAST_NUMBERED = 4;
/** A title block has a label and its value on each line. */
const WIDEST_TITLE_BLOCK = 2;
/** Matches "All figures in lakhs", which may be the foot of the table before as well as a title. */
const GENERAL_REMARK = /^\W*(note|all|figures)\b/i;

/** Cuts rows into blocks. Rows without figures wait as a lead, until the figures below show what they are. */
export class BlockCutter {
  private block = makeBlock(NO_HEADER, [], []);
  private blocks: Block[] = [];
  private lead: Row[] = [];
  private lastFigures: Row | undefined;
  private figureRows = 0;

  constructor(private readonly hints: HeaderHints) {}

  /** Takes a sheet's rows in order, some at a time. The first block goes on from the last one of the call before. */
  cut(rows: readonly Row[], isEnd: boolean): Block[] {
    Object.assign(this.block, { rows: [], headerRows: new Set(), unitRows: new Map() });
    this.blocks = [this.block];
    rows.forEach((row, index) => {
      this.add(row, rows[index + 1]);
    });
    const hasData = this.lastFigures !== undefined;
    const foot = this.lead.slice();
    if (foot.length > 0) this.resolveLead(undefined);
    if (isEnd && hasData) this.applyFoot(foot);
    return this.blocks;
  }

  private add(row: Row, next: Row | undefined): void {
    const { declared } = this.hints;
    const isData = hasFigures(row) || hasAmountsLikeYears(row, this.lead.at(-1) ?? this.lastFigures);
    if (!declared.has(row.number) && isData && !this.isHeaderWithFigure(row, next)) {
      if (this.lead.length > 0) this.resolveLead(row);
      this.addFigures(row);
    } else if (labelsIn(row).length > 0) {
      if (declared.has(row.number) && this.lead.some(({ number }) => declared.has(number)))
        this.resolveLead(undefined);
      this.lead.push(row);
      // The last two rows stay, as they may be the start of a header.
      if (this.lead.length > MAX_LEAD_ROWS) this.resolveLead(undefined, 2);
    }
  }

  /** Below a table, a figure under one of its headings makes the row an entry, however many words it has. */
  private isHeaderWithFigure(row: Row, next: Row | undefined): boolean {
    if (this.figureRows >= MAX_LEAD_ROWS) return false;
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

  private resolveLead(next: Row | undefined, keep = 0): void {
    const rows = this.lead.splice(0, this.lead.length - keep);
    const header = this.findHeader({ rows, next, above: this.above(rows, next), wanted: this.hints.wanted });
    const titles: string[] = [];
    for (const row of rows) {
      if (row.number === header?.top)
        this.startBlock(header, [...titles.splice(0), ...unitsOverLabels(header, next)]);
      const { block } = this;
      if (row.number <= block.header.bottom) continue;
      block.rows.push(row);
      block.bracketsNote ??= row.cells.map(labelOf).find((text) => BRACKETS_ARE_SHARES.test(text));
      const isInHeader = header !== undefined && row.number >= header.top && row.number <= header.bottom;
      if (isInHeader || (row.cells.length >= LEAST_NUMBERED && isColumnNumbers(row)))
        block.headerRows.add(row.number);
      else if (header && row.number < header.top) titles.push(...row.cells.map(labelOf));
      else titles.push(...titlesIn(row, block.header));
    }
    if (next) this.applyTitles(titles, next);
  }

  private findHeader(lead: Lead): Header | undefined {
    const { declared, bottoms, isBarred } = this.hints;
    // Below data, only the figures under a row can show that it is a header.
    const mayHaveHeader = lead.above ? lead.next !== undefined : this.block.header === NO_HEADER;
    const anchor = mayHaveHeader ? findHeaderRow(lead) : undefined;
    const guess = anchor && this.grow(anchor, lead);
    const stated = lead.rows.find(({ number }) => declared.has(number));
    if (!stated) return guess && (!isBarred(guess.bottom) || this.repeats(guess)) ? guess : undefined;
    if (!bottoms.has(stated.number)) return growHeader(stated, lead);
    if (guess?.bottom === stated.number) return guess;
    return growHeader(stated, { ...lead, rows: lead.rows.filter(({ number }) => number <= stated.number) });
  }

  /** A header of one row that comes again is one row again, whatever stands above it. */
  private grow(anchor: Row, lead: Lead): Header {
    const { top, bottom } = this.block.header;
    const alone = makeHeader([anchor], anchor.number);
    return top === bottom && this.repeats(alone) ? alone : growHeader(anchor, lead);
  }

  /** A figure or two, above a table that has none, belong to its title. */
  private above(rows: readonly Row[], next: Row | undefined): Lead['above'] {
    const { header } = this.block;
    const isTitle = header === NO_HEADER && this.figureRows <= 2 && !next && rows.length > 2;
    return this.lastFigures && !isTitle ? { header, row: this.lastFigures } : undefined;
  }

  private repeats(header: Header): boolean {
    return isRepeatOf(header, this.block.header);
  }

  /** A header that only comes again, under the same unit, starts no block. */
  private startBlock(header: Header, titles: string[]): void {
    const { block } = this;
    const own = this.unitsOf(titles);
    if (block.units.length === 0)
      block.units = unitsOfTitles(titles.filter((title) => GENERAL_REMARK.test(title)));
    const units = own.length > 0 ? own : block.units;
    const isUnitInherited = own.length === 0 && titles.some(Boolean) && units.some(({ power }) => power);
    const isSameUnit = units.every(({ power }) => block.units.some((unit) => unit.power === power));
    const isDeclared = [...this.hints.declared].some((row) => row >= header.top && row <= header.bottom);
    if (this.repeats(header) && isSameUnit && !isUnitInherited && !isDeclared) {
      if (own[0]) block.unitRows.set(header.top, own[0]);
      return;
    }
    this.block = { ...makeBlock(header, titles, units), isUnitInherited };
    this.blocks.push(this.block);
    this.figureRows = 0;
  }

  /** Titles between a header and its figures speak of the block, and later ones of the rows below them. */
  private applyTitles(titles: string[], next: Row): void {
    const units = this.unitsOf(titles);
    const [unit] = units;
    if (!unit) return;
    if (this.figureRows === 0) this.block.units = units;
    else this.block.unitRows.set(next.number, unit);
  }

  /** A remark at the foot speaks of every block without a unit, and must agree with the last one's. */
  private applyFoot(foot: readonly Row[]): void {
    const stated = unitsOfFoot(foot);
    for (const block of this.blocks)
      if (block.units.length === 0 || block === this.block) block.units = [...block.units, ...stated];
  }

  private unitsOf(titles: string[]): StatedUnit[] {
    return this.block.header === NO_HEADER ? unitsOfTitles(titles) : unitsOfLaterTitles(titles);
  }
}

/** What the remarks below the last figures say that those count. */
export function unitsOfFoot(rows: readonly Row[]): StatedUnit[] {
  const foot = rows.slice(rows.findLastIndex(hasFigures) + 1);
  // Beside other labels, "Outlay (₹ crore)" heads a column that has no figures.
  const remarks = foot.flatMap((row) =>
    labelsIn(row)
      .map(labelOf)
      .filter((label, _, labels) => isUnitRemark(label) && (labels.length === 1 || isAside(label))),
  );
  return unitsOfTitles(remarks).filter(({ power }) => power);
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

/** "Particulars (₹ crore)" heads the labels, and so speaks of the whole table. */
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

/** The texts of a row that is too empty to be an entry. A heading that comes again speaks only of its column. */
function titlesIn(row: Row, header: Header): string[] {
  const labels = labelsIn(row);
  if (labels.length <= 1) return labels.map(labelOf);
  return labels
    .filter((cell) => !repeatsHeading(cell, header))
    .map(labelOf)
    .filter(isUnitRemark);
}
