// Finds the cells that a formula refers to, through addresses, defined names and the columns of Excel tables.
import { isReference, parseA1Ref, parseStructRef, type Token, tokenize, tokenTypes } from '@borgar/fx/xlsx';
import { type Area, holds, MAX_COLUMNS, MAX_ROWS } from '../../read/cells/address.js';
import type { DeclaredTable, Worksheet } from '../../read/xlsx/read-worksheet.js';
import type { Workbook } from '../../read/xlsx/workbook.js';

export interface SheetArea extends Area {
  sheet: string;
}

/** The cell that a formula is in. */
export interface Home {
  sheet: Worksheet;
  row: number;
  column: number;
}

/** Matches a function such as INDIRECT, whose cells are known only when it is calculated. */
const INDIRECT_FUNCTIONS = /^(INDIRECT|OFFSET|_xlfn\.ANCHORARRAY)$/i;
/** How deep defined names are followed. A name may be defined by other names, and even by itself. */
const MOST_NAME_DEPTH = 8;

export class References {
  constructor(private readonly workbook: Workbook) {}

  /**
   * The areas of this workbook that a formula refers to, or `undefined` if its text does not tell. `depth` counts the
   * names followed.
   */
  ofFormula(formula: string, home: Home, depth = 0): SheetArea[] | undefined {
    const tokens = tokenize(formula);
    if (tokens.some(hidesCells)) return undefined;
    const found = tokens.filter(isReference).map(({ value }) => this.resolve(value, home, depth));
    return found.every((areas) => areas !== undefined) ? found.flat() : undefined;
  }

  /** The single area that a reference stands for, if there is one. A name for a constant or a calculation has none. */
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
    // Other workbooks are numbered from 1. Restating changes none of their cells.
    if (parsed.workbookName && parsed.workbookName !== '0') return [];
    if ('name' in parsed) return this.resolveName(parsed.name, parsed.sheetName, home, depth);
    if (!('range' in parsed)) return this.resolveTable(parsed.table, parsed.columns, parsed.sections, home);

    // In a name, a reference without "$" moves with the cell that uses the name.
    if (depth > 0 && !parsed.range.$top && !parsed.range.$left) return undefined;
    // The parser counts rows from 0, and an `Area` from 1. A whole row or column, such as `B:B`, lacks two of its
    // bounds.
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
    return depth < MOST_NAME_DEPTH ? this.ofFormula(definition, home, depth + 1) : undefined;
  }

  /** The formula of a defined name. A name that is defined for the sheet wins over one for the whole workbook. */
  private definitionOf(wanted: string, sheetName: string | undefined, home: Home): string | undefined {
    const position = this.sheetsOf(sheetName, home)[0]?.position;
    const candidates = this.workbook.names.filter(({ name }) => isSameName(name, wanted));
    const own = candidates.find((one) => one.position === position);
    return (own ?? candidates.find((one) => one.position === undefined))?.formula;
  }

  /** The area of a reference such as `Sales[Amount]`. Without a name, it refers to the table that the formula is in. */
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

  /** The sheets that a reference names. "Jan:Mar" stands for those two sheets and all between them. */
  private sheetsOf(written: string | undefined, home: Home): Worksheet[] {
    if (!written) return [home.sheet];
    const { sheets } = this.workbook;
    const ends = written.split(':').map((wanted) => sheets.findIndex(({ name }) => isSameName(name, wanted)));
    return ends.includes(-1) ? [] : sheets.slice(Math.min(...ends), Math.max(...ends) + 1);
  }
}

/**
 * Picks the parser by the last character, since the one for plain references would take `Sales[Amount]` for the name
 * "Sales".
 */
function parseReference(reference: string): ReturnType<typeof parseA1Ref | typeof parseStructRef> {
  return reference.endsWith(']') ? parseStructRef(reference) : parseA1Ref(reference, { allowTernary: true });
}

/** The Excel table that a cell is in, if any. */
export function tableAt({ sheet, row, column }: Home): DeclaredTable | undefined {
  return sheet.tables.find(({ area }) => holds(area, row, column));
}

/** Excel ignores letter case in the names of sheets, tables and columns, and in defined names. */
export function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/**
 * Whether a token may refer to cells that the formula does not name. A ":" that is a token of its own makes a range
 * from a function's result, as in `A1:INDEX(…)`.
 */
function hidesCells({ type, value }: Token): boolean {
  if (type === tokenTypes.FUNCTION) return INDIRECT_FUNCTIONS.test(value);
  return type === tokenTypes.UNKNOWN || (type === tokenTypes.OPERATOR && value === ':');
}

/**
 * The rows of a table that sections such as `[#Totals]` stand for. The default is the rows of data. `row` is the
 * formula's own.
 */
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

/** The span of a table's `wanted` columns, or of all its columns if none is named or one is unknown. */
function columnsOf(
  { area, columns }: DeclaredTable,
  wanted: readonly string[],
): Pick<Area, 'left' | 'right'> {
  const places = wanted.map((one) => columns.findIndex((name) => isSameName(name, one)));
  if (places.length === 0 || places.includes(-1)) return { left: area.left, right: area.right };
  return { left: area.left + Math.min(...places), right: area.left + Math.max(...places) };
}
