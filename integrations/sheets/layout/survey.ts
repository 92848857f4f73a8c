import { fault } from '../../../src/errors.js';
import { labelOf, type Row, type Sheet } from '../read/cells/sheet.js';
import { sheetError } from '../errors.js';
import { Evidence } from './columns/evidence.js';
import { findHeaderRow, growHeader, type Lead } from './headers/find-header.js';
import { type Header, headingOf, isSameHeader, NO_HEADER, repeatsHeading } from './headers/header.js';
import {
  hasFigures,
  isColumnNumbers,
  isFigure,
  isMostlyHeaderWords,
  labelsIn,
} from './headers/row-shapes.js';
import { BRACKETS_ARE_SHARES } from './headers/header-words.js';
import {
  isAside,
  isUnitRemark,
  type StatedUnit,
  unitsOfLaterTitles,
  unitsOfTitles,
} from './headers/units.js';

/** The rows under one header, or under one title that gives them a unit of their own. */
export interface Table {
  firstRow: number;
  header: Header;
  /** What its titles state, or else those of the tables before. More than one is a conflict. */
  units: StatedUnit[];
  /** Whether it has a title of its own, and the unit of the table before. */
  isUnitInherited?: boolean;
  evidence: Map<number, Evidence>;
  /** Its first rows of figures, and the number of all. */
  sample: Row[];
  figureRows: number;
  rows: number;
}

export interface Survey {
  tables: Table[];
  /** The rows of every header, repeated ones too. */
  headerRows: Set<number>;
  /** For each column in use, the last row that has a cell in it. */
  lastRows: number[];
  rows: number;
  cells: number;
  /** A note that says that figures in brackets are shares. */
  bracketsNote?: string;
}

const MAX_LEAD_ROWS = 150;
const MAX_LEAD_CELLS = 50_000;
/** Away from a header, a shorter run of numbers may be amounts. */
const LEAST_NUMBERED = 3;
const SAMPLE_ROWS = 40;
const MAX_SAMPLE_CELLS = 100_000;
const MAX_TABLE_COLUMNS = 300_000;

/** Reads the whole sheet once, since the one "Dr" that makes a column a ledger may be on its last row. */
export async function surveySheet(
  sheet: Sheet,
  headerRow: number | undefined,
  names: readonly string[],
): Promise<Survey> {
  const declared = new Set([headerRow, ...(sheet.declaredHeaders ?? []).map(({ top }) => top)]);
  const surveyor = new Surveyor(
    declared,
    names.map((name) => name.toLowerCase()),
  );
  for await (const rows of sheet.rows()) for (const row of rows) surveyor.add(row);
  const survey = surveyor.finish();
  if (headerRow !== undefined && !survey.headerRows.has(headerRow))
    throw sheetError('no-column', `Row ${headerRow} is empty, and cannot be the header.`, {
      option: 'header',
    });
  return survey;
}

/** Cuts a sheet into tables. Rows without figures wait as a lead, until the figures below show what they are. */
class Surveyor {
  private readonly survey: Survey = { tables: [], headerRows: new Set(), lastRows: [], rows: 0, cells: 0 };
  private table = makeTable(1, NO_HEADER, []);
  private lead: Row[] = [];
  private lastFigures: Row | undefined;
  private leadCells = 0;
  private sampleCells = 0;
  private tableColumns = 0;

  constructor(
    private readonly declared: ReadonlySet<number | undefined>,
    private readonly wanted: readonly string[],
  ) {
    this.survey.tables.push(this.table);
  }

  add(row: Row): void {
    const { survey } = this;
    for (const { column } of row.cells) survey.lastRows[column] = row.number;
    survey.rows++;
    survey.cells += row.cells.length;
    const isDeclared = this.declared.has(row.number);
    if (!isDeclared && hasFigures(row) && !(this.lacksHeader() && isMostlyHeaderWords(row))) {
      if (this.lead.length > 0) this.resolveLead(row);
      this.addFigures(row);
    } else if (labelsIn(row).length > 0) {
      if (isDeclared && this.lead.some(({ number }) => this.declared.has(number)))
        this.resolveLead(undefined);
      survey.bracketsNote ??= row.cells.map(labelOf).find((text) => BRACKETS_ARE_SHARES.test(text));
      this.leadCells += row.cells.length;
      // The last few rows stay, as they may be the start of a header.
      if (this.lead.push(row) > MAX_LEAD_ROWS || this.leadCells > MAX_LEAD_CELLS)
        this.resolveLead(undefined, 2);
    }
  }

  finish(): Survey {
    // Beside other labels, "Outlay (₹ crore)" heads a column that has no figures.
    const remarks = this.lead.flatMap((row) =>
      labelsIn(row)
        .map(labelOf)
        .filter((label, _, labels) => isUnitRemark(label) && (labels.length === 1 || isAside(label))),
    );
    const hasData = this.lastFigures !== undefined;
    this.resolveLead(undefined);
    // A remark at the foot speaks of every table without a unit, and must agree with the last one's.
    const stated = hasData ? unitsOfTitles(remarks).filter(({ power }) => power) : [];
    for (const table of this.survey.tables)
      if (table.units.length === 0 || table === this.table) table.units = [...table.units, ...stated];
    return this.survey;
  }

  private lacksHeader(): boolean {
    return this.survey.rows <= MAX_LEAD_ROWS && this.table.header.headings.size < 3;
  }

  private resolveLead(next: Row | undefined, keep = 0): void {
    const rows = this.lead.splice(0, Math.max(this.lead.length - keep, 1));
    this.leadCells = 0;
    const lead: Lead = { rows, next, above: this.above(rows, next), wanted: this.wanted };
    // Below data, only the figures under a row can show that it is a header.
    const mayHaveHeader = lead.above ? next !== undefined : this.table.header === NO_HEADER;
    const anchor =
      rows.find(({ number }) => this.declared.has(number)) ??
      (mayHaveHeader ? findHeaderRow(lead) : undefined);
    const header = anchor && growHeader(anchor, lead);
    const titles: string[] = [];
    for (const row of rows) {
      if (row.number === header?.top)
        this.startTable(row.number, header, titles.splice(0), this.declared.has(anchor?.number));
      const isInHeader = header && row.number >= header.top && row.number <= header.bottom;
      if (isInHeader || (row.cells.length > LEAST_NUMBERED && isColumnNumbers(row)))
        this.survey.headerRows.add(row.number);
      else if (row.cells.some(isFigure)) this.addFigures(row);
      else {
        titles.push(
          ...(header && row.number < header.top ? row.cells.map(labelOf) : titlesIn(row, this.table.header)),
        );
        this.addRow(row);
      }
    }
    if (next) this.applyTitles(titles, next);
  }

  /** A figure or two, above a table that has none, belong to its title. */
  private above(rows: readonly Row[], next: Row | undefined): Lead['above'] {
    const { header, figureRows } = this.table;
    const isTitle = header === NO_HEADER && figureRows < 3 && !next && rows.length > 2;
    return this.lastFigures && !isTitle ? { header, row: this.lastFigures } : undefined;
  }

  /** Titles between rows of figures. */
  private applyTitles(titles: string[], next: Row): void {
    const units = this.unitsOf(titles);
    if (units.length === 0) return;
    if (this.table.figureRows === 0) this.table.units = units;
    else this.startTable(next.number, this.table.header, titles, false);
  }

  private startTable(firstRow: number, header: Header, titles: string[], isDeclared: boolean): void {
    const { table } = this;
    const own = this.unitsOf(titles);
    // "All figures in lakhs" may as well be the foot of the table before.
    if (table.units.length === 0)
      table.units = unitsOfTitles(titles.filter((title) => /^\W*(note|all|figures)\b/i.test(title)));
    const units = own.length > 0 ? own : table.units;
    const isSameUnit = units.every(({ power }) => table.units.some((unit) => unit.power === power));
    const isUnitInherited = own.length === 0 && titles.some(Boolean) && units.some(({ power }) => power);
    if (!isDeclared && !isUnitInherited && isSameUnit && isSameHeader(header, table.header)) return;
    this.survey.tables.push((this.table = { ...makeTable(firstRow, header, units), isUnitInherited }));
    this.count(header.headings.size);
  }

  private unitsOf(titles: string[]): StatedUnit[] {
    return this.table.header === NO_HEADER ? unitsOfTitles(titles) : unitsOfLaterTitles(titles);
  }

  private addFigures(row: Row): void {
    const { table } = this;
    if (table.figureRows++ < SAMPLE_ROWS && (this.sampleCells += row.cells.length) < MAX_SAMPLE_CELLS)
      table.sample.push(row);
    this.lastFigures = row;
    this.addRow(row);
  }

  private addRow({ cells }: Row): void {
    const { table } = this;
    table.rows++;
    for (const cell of cells) {
      let evidence = table.evidence.get(cell.column);
      if (!evidence) {
        evidence = new Evidence(headingOf(table.header, cell.column).kind === 'money');
        table.evidence.set(cell.column, evidence);
        this.count(1);
      }
      evidence.add(cell);
    }
  }

  private count(columns: number): void {
    if ((this.tableColumns += columns) > MAX_TABLE_COLUMNS)
      throw fault('too-large', 'The sheet has tens of thousands of different tables. Split it.');
  }
}

function makeTable(firstRow: number, header: Header, units: StatedUnit[]): Table {
  return { firstRow, header, units, evidence: new Map(), sample: [], figureRows: 0, rows: 0 };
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
