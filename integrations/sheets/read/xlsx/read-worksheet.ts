import type { SaxesTagPlain } from 'saxes';
import { type Area, holds, readArea } from '../cells/address.js';
import type { Sheet } from '../cells/sheet.js';
import { checkHeld, readPart } from '../../../ooxml/part-text.js';
import type { Part } from '../../../ooxml/unpack.js';
import { createParser, localName } from '../../../ooxml/xml.js';
import {
  addCell,
  type Lookups,
  openCell,
  openRow,
  type StoredCell,
  type WorksheetRow,
} from './stored-row.js';
import { readUsualRow, ROW_END } from './usual-row.js';

/** A table made with Excel's "Format as Table". It is described in a part of its own. */
export interface DeclaredTable {
  part: Part;
  /** The name by which formulas refer to the table. */
  name: string;
  /** The names of its columns. */
  columns: string[];
  area: Area;
  hasHeader: boolean;
  totalsRows: number;
  /** False if a query fills the table's cells. */
  isPlain: boolean;
}

export interface Worksheet extends Sheet<WorksheetRow> {
  name: string;
  /** The index among all the workbook's sheets, from 0. */
  position: number;
  part: Part;
  tables: DeclaredTable[];
  /** The XML before and after the rows, and the count of formulas without a stored result. Reading the rows fills it in. */
  frame: { head: string; tail: string; uncalculated: number };
}

/**
 * Reads a worksheet's rows, one batch for each piece of its XML. `declared` are the header and totals rows of its
 * tables, whose cells are marked `isFixed`.
 */
export function* readWorksheetRows(
  part: Part,
  declared: readonly Area[],
  lookups: Lookups,
  frame: Worksheet['frame'],
): Generator<WorksheetRow[]> {
  const reader = new WorksheetReader(part, declared, lookups, frame);
  for (const piece of readPart(part)) yield reader.read(piece);
  reader.finish();
}

/**
 * Parses a worksheet's XML in pieces. Each row keeps its own XML, so that a writer can copy or patch it. Usual rows
 * take the fast path of `readUsualRow`, and the XML parser never sees them. All offsets count from the start of the
 * part.
 */
class WorksheetReader {
  private readonly parser: ReturnType<typeof createParser>;
  /** The finished rows of the present piece. */
  private rows: WorksheetRow[] = [];
  private lastRowNumber = 0;
  /** The areas whose cells are marked `isFixed`, without those that end above the last row. */
  private fixedAreas: Area[];

  /** The present piece of XML, and its offset. */
  private piece = '';
  private pieceStart = 0;
  /** The XML of an unfinished row from earlier pieces. It is kept apart, since joining it to a piece would copy both. */
  private carried = '';
  /** The offset at which the last row ended. The XML of the next row starts here. */
  private rowStart = 0;
  /** How much XML has been read, by either path. */
  private readLength = 0;
  /** How much XML the fast path has read, which the parser's own position leaves out. */
  private skippedLength = 0;

  // Where the parser is.
  private isInData = false;
  private isInValue = false;
  private isInFormula = false;
  /** Phonetic guides (`rPh`) hold text that is not part of the cell's value. */
  private isInPhonetic = false;
  private row: WorksheetRow | undefined;
  private cell: StoredCell | undefined;
  private value = '';

  constructor(
    private readonly part: Part,
    declared: readonly Area[],
    private readonly lookups: Lookups,
    private readonly frame: Worksheet['frame'],
  ) {
    this.fixedAreas = [...declared];
    frame.uncalculated = 0;

    this.parser = createParser(part.name);
    this.parser.on('opentag', this.onOpenTag.bind(this));
    this.parser.on('text', this.onText.bind(this));
    this.parser.on('cdata', this.onText.bind(this));
    this.parser.on('closetag', this.onCloseTag.bind(this));
  }

  /** Reads the next piece of XML, and gives the rows that end in it. */
  read(piece: string): WorksheetRow[] {
    this.carried = this.xmlUpTo(this.readLength);
    this.piece = piece;
    this.pieceStart = this.readLength;
    checkHeld(this.carried.length + piece.length, this.part);

    this.rows = [];
    let start = 0;
    while (start < piece.length) {
      const length = this.readNextRow(piece, start);
      start += length;
      this.readLength += length;
    }
    return this.rows;
  }

  finish(): void {
    this.frame.tail = this.xmlUpTo(this.readLength);
    this.parser.close();
  }

  /** Reads up to the end of the next row, or of the piece, and gives the length that it read. */
  private readNextRow(piece: string, start: number): number {
    const isBetweenRows = this.isInData && !this.row && this.readLength === this.rowStart;
    const usual = isBetweenRows ? readUsualRow(piece, start, this.lastRowNumber, this.lookups) : undefined;
    if (usual) {
      this.addRow(usual);
      this.rowStart += usual.xml.length;
      this.skippedLength += usual.xml.length;
      return usual.xml.length;
    }

    const end = piece.indexOf(ROW_END, start);
    const text = piece.slice(start, end < 0 ? undefined : end + ROW_END.length);
    this.parser.write(text);
    return text.length;
  }

  private onOpenTag({ name: fullName, attributes }: SaxesTagPlain): void {
    const name = localName(fullName);
    if (this.cell) {
      if (name === 'rPh') this.isInPhonetic = true;
      this.isInValue = name === 'v' || (name === 't' && !this.isInPhonetic);
      if (name === 'f') this.openFormula(this.cell, attributes);
    } else if (this.row && name === 'c') {
      this.cell = openCell(this.row, attributes, this.offsetInRow());
      this.value = '';
    } else if (this.isInData && name === 'row') {
      this.row = openRow(attributes, this.lastRowNumber, this.offsetInRow());
    } else if (name === 'sheetData') {
      this.isInData = true;
      this.frame.head = this.takeXml();
    }
  }

  private onText(text: string): void {
    if (this.isInValue) this.value += text;
    else if (this.isInFormula && this.cell) this.cell.formula = (this.cell.formula ?? '') + text;
  }

  private onCloseTag(tag: SaxesTagPlain): void {
    const name = localName(tag.name);
    this.isInValue = false;
    this.isInFormula = false;
    if (name === 'c' && this.row && this.cell) this.closeCell(this.row, this.cell);
    else if (name === 'row' && this.row) this.closeRow(this.row);
    else if (name === 'rPh') this.isInPhonetic = false;
    else if (name === 'sheetData') this.isInData = false;
  }

  private openFormula(cell: StoredCell, { t: type, ref, si }: Partial<Record<string, string>>): void {
    this.isInFormula = true;
    cell.formula = '';
    cell.fills = type === 'array' || type === 'dataTable' ? readArea(ref) : undefined;
    cell.sharedId = type === 'shared' ? si : undefined;
    if (cell.fills) this.fixedAreas.push(cell.fills);
  }

  private closeCell(row: WorksheetRow, cell: StoredCell): void {
    cell.end = this.offsetInRow();
    // In a cell of the type "str", an empty value is a result: the formula gave "".
    const lacksResult = cell.formula !== undefined && this.value === '' && cell.type !== 'str';
    if (lacksResult) this.frame.uncalculated++;
    addCell(row, cell, this.value, this.lookups);
    this.cell = undefined;
  }

  private closeRow(row: WorksheetRow): void {
    row.xml = this.takeXml();
    this.addRow(row);
    this.row = undefined;
  }

  private addRow(row: WorksheetRow): void {
    this.lastRowNumber = row.number;
    if (this.fixedAreas.length > 0) this.markFixedCells(row);
    // Rows may be kept, so they save memory twice. A copy lacks the spare room of a list that has grown, and
    // where both lists hold the same cells, they share one.
    row.stored = row.stored.slice();
    if (row.cells.length === row.stored.length) row.cells = row.stored;
    this.rows.push(row);
  }

  private markFixedCells({ number, stored }: WorksheetRow): void {
    this.fixedAreas = this.fixedAreas.filter(({ bottom }) => bottom >= number);
    for (const cell of stored)
      cell.isFixed = this.fixedAreas.some((area) => holds(area, number, cell.column));
  }

  /** How far the parser is past `rowStart`. */
  private offsetInRow(): number {
    return this.parser.position + this.skippedLength - this.rowStart;
  }

  /** Gives the XML from `rowStart` up to the parser's position, and moves `rowStart` there. */
  private takeXml(): string {
    const xml = this.xmlUpTo(this.rowStart + this.offsetInRow());
    this.rowStart += xml.length;
    return xml;
  }

  /** The XML from `rowStart` up to an offset in the present piece. */
  private xmlUpTo(end: number): string {
    const { piece, pieceStart, rowStart } = this;
    if (rowStart < pieceStart) return this.carried + piece.slice(0, end - pieceStart);
    return piece.slice(rowStart - pieceStart, end - pieceStart);
  }
}
