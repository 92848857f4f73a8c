// The cells that a formula refers to.
import { isReference, parseA1Ref, parseStructRef, type Token, tokenize, tokenTypes } from '@borgar/fx/xlsx';
import { type Area, holds, MAX_COLUMNS, MAX_ROWS } from '../../read/cells/address.js';
import type { DeclaredTable, Worksheet } from '../../read/xlsx/read-worksheet.js';
import type { Workbook } from '../../read/xlsx/workbook.js';

export interface SheetArea extends Area {
  sheet: string;
}

/** Where a formula stands. */
export interface Home {
  sheet: Worksheet;
  row: number;
  column: number;
}

/** These work out as they run which cells they refer to. */
const INDIRECT_FUNCTIONS = /^(INDIRECT|OFFSET|_xlfn\.ANCHORARRAY)$/i;
/** A name may be defined by others, and even by itself. */
const DEEPEST_NAME = 8;

export class References {
  constructor(private readonly workbook: Workbook) {}

  /** All that the formula refers to in this workbook, or `undefined` where its text does not tell. */
  ofFormula(formula: string, home: Home, depth = 0): SheetArea[] | undefined {
    const tokens = tokenize(formula);
    if (tokens.some(hidesCells)) return undefined;
    const found = tokens.filter(isReference).map(({ value }) => this.resolve(value, home, depth));
    return found.every((areas) => areas !== undefined) ? found.flat() : undefined;
  }

  /** The one area that a reference stands for. A name for a constant or a calculation has none. */
  areaOf(reference: string, home: Home): SheetArea | undefined {
    const parsed = parseReference(reference);
    const definition =
      parsed && 'name' in parsed ? this.definitionOf(parsed.name, parsed.sheetName, home) : undefined;
    if (definition !== undefined && tokenize(definition).length > 1) return undefined;
    const [area, another] = this.resolve(reference, home, 0) ?? [];
    return another ? undefined : area;
  }

  private resolve(reference: string, home: Home, depth: number): SheetArea[] | undefined {
    const parsed = parseReference(reference);
    if (!parsed) return undefined;
    // Another workbook has a number from 1, and none of its cells change.
    if (parsed.workbookName && parsed.workbookName !== '0') return [];
    if ('name' in parsed) return this.resolveName(parsed.name, parsed.sheetName, home, depth);
    if (!('range' in parsed)) return this.resolveTable(parsed.table, parsed.columns, parsed.sections, home);
    // In a name, a reference without "$" moves with the cell that uses the name.
    if (depth > 0 && !parsed.range.$top && !parsed.range.$left) return undefined;
    const { top, left, bottom, right } = parsed.range;
    const area = {
      top: (top ?? 0) + 1,
      bottom: (bottom ?? MAX_ROWS - 1) + 1,
      left: left ?? 0,
      right: right ?? MAX_COLUMNS - 1,
    };
    return this.sheetsOf(parsed.sheetName, home).map(({ name }) => ({ ...area, sheet: name }));
  }

  private resolveName(
    name: string,
    sheetName: string | undefined,
    home: Home,
    depth: number,
  ): SheetArea[] | undefined {
    const definition = this.definitionOf(name, sheetName, home);
    if (definition === undefined) return this.resolveTable(name, [], [], home);
    return depth < DEEPEST_NAME ? this.ofFormula(definition, home, depth + 1) : undefined;
  }

  /** A sheet's own name wins over the workbook's. */
  private definitionOf(wanted: string, sheetName: string | undefined, home: Home): string | undefined {
    const position = this.sheetsOf(sheetName, home)[0]?.position;
    const namesakes = this.workbook.names.filter(({ name }) => isSameName(name, wanted));
    const own = namesakes.find((one) => one.position === position);
    return (own ?? namesakes.find((one) => one.position === undefined))?.formula;
  }

  /** Without a name, it is the table that the formula stands in. */
  private resolveTable(
    name = '',
    columns: readonly string[] = [],
    sections: readonly string[] = [],
    home: Home,
  ): SheetArea[] {
    return this.workbook.sheets.flatMap((sheet) =>
      sheet.tables
        .filter((table) => (name ? isSameName(table.name, name) : table === tableAt(home)))
        .map((table) => ({
          sheet: sheet.name,
          ...rowsOf(table, sections, home.row),
          ...columnsOf(table, columns),
        })),
    );
  }

  /** "Jan:Mar" stands for those two sheets and all between them. */
  private sheetsOf(written: string | undefined, home: Home): Worksheet[] {
    if (!written) return [home.sheet];
    const { sheets } = this.workbook;
    const ends = written.split(':').map((wanted) => sheets.findIndex(({ name }) => isSameName(name, wanted)));
    return ends.includes(-1) ? [] : sheets.slice(Math.min(...ends), Math.max(...ends) + 1);
  }
}

/** The parser of plain references would take `Sales[Amount]` for the name "Sales". */
function parseReference(reference: string): ReturnType<typeof parseA1Ref | typeof parseStructRef> {
  return reference.endsWith(']') ? parseStructRef(reference) : parseA1Ref(reference, { allowTernary: true });
}

export function tableAt({ sheet, row, column }: Home): DeclaredTable | undefined {
  return sheet.tables.find(({ area }) => holds(area, row, column));
}

export function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** A colon that is left over joins the results of functions into a range, as in `A1:INDEX(…)`. */
function hidesCells({ type, value }: Token): boolean {
  if (type === tokenTypes.FUNCTION) return INDIRECT_FUNCTIONS.test(value);
  return type === tokenTypes.UNKNOWN || (type === tokenTypes.OPERATOR && value === ':');
}

function rowsOf(
  { area, hasHeader, totalsRows }: DeclaredTable,
  sections: readonly string[],
  row: number,
): Pick<Area, 'top' | 'bottom'> {
  const data = [area.top + Number(hasHeader), area.bottom - totalsRows];
  const ends: Partial<Record<string, number[]>> = {
    all: [area.top, area.bottom],
    headers: [area.top],
    totals: [area.bottom],
    'this row': [row],
  };
  const rows = sections.length > 0 ? sections.flatMap((section) => ends[section] ?? data) : data;
  return { top: Math.min(...rows), bottom: Math.max(...rows) };
}

function columnsOf(
  { area, columns }: DeclaredTable,
  wanted: readonly string[],
): Pick<Area, 'left' | 'right'> {
  const places = wanted.map((one) => columns.findIndex((name) => isSameName(name, one)));
  if (places.length === 0 || places.includes(-1)) return { left: area.left, right: area.right };
  return { left: area.left + Math.min(...places), right: area.left + Math.max(...places) };
}
