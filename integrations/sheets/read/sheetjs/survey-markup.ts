// Scans an .ods file or an XML spreadsheet before SheetJS reads it. The scan gives the size that the file expands to,
// and the column widths and hidden rows. It matches tags as loosely as SheetJS does, so that SheetJS builds no cell
// that was not counted.
import { MAX_COLUMNS, MAX_ROWS } from '../cells/address.js';
import type { SheetShape } from '../cells/sheet.js';
import type { FileSize } from '../limits.js';

export interface Survey {
  /** The size with all repeated rows, cells and spaces expanded. */
  size: FileSize;
  /** One for each sheet of an .ods file, in order. */
  shapes: SheetShape[];
}

/** Matches `<table:table-row table:style-name="ro1">` and `</Row>`. */
const TAG = /<(\/?)(?:[^\s?><!/:]*:)?([^\s?<>:/_"]+)(?=[\s/>_])([^<>"]*(?:"[^"]*"[^<>"]*)*)>/g;
/** Matches "2.258cm". */
const LENGTH = /^([\d.]+)(cm|mm|in|pt)$/;
const POINTS: Partial<Record<string, number>> = { cm: 28.35, mm: 2.835, in: 72, pt: 1 };
/** The width of a digit in the default font. Column widths are counted in such digits. */
export const POINTS_A_DIGIT = 5.25;

export function surveyMarkup(xml: string): Survey {
  const surveyor = new Surveyor(xml.length);
  for (const match of withoutComments(xml).matchAll(TAG)) {
    const [tag, slash, name = '', attributes = ''] = match;
    if (!slash) surveyor.openTag(name, attributes, match.index + tag.length);
    if (slash || attributes.endsWith('/')) surveyor.closeTag(name, match.index);
  }
  return surveyor.survey;
}

function withoutComments(xml: string): string {
  return xml.replace(/<!--.*?(-->|$)/gs, '');
}

/** Gives a function that reads this attribute, under any prefix. If a tag has it several times, the last one counts. */
function attributeReader(name: string): (attributes: string) => string | undefined {
  const pattern = new RegExp(`[\\s:]${name}(?:_\\w*)?\\s*=\\s*["']?([^"'/]*)`, 'gi');
  return (attributes) => [...attributes.matchAll(pattern)].at(-1)?.[1];
}

/** Gives a function that reads this attribute as a count, which is at least 1. */
function countReader(name: string): (attributes: string) => number {
  const read = attributeReader(name);
  return (attributes) => {
    const written = read(attributes) ?? '';
    return Math.max(Number(written) || parseInt(written) || 1, 1);
  };
}

const rowRepeatsOf = countReader('number-rows-repeated');
const columnRepeatsOf = countReader('number-columns-repeated');
const spacesOf = countReader('c');
const spanOf = countReader('span');
const nameOf = attributeReader('name');
const styleOf = attributeReader('style-name');
const widthOf = attributeReader('column-width');
const isHidden = (attributes: string): boolean => /:visibility=["'](collapse|filter)/.test(attributes);

// SheetJS also knows these elements by their names in UOF, the Chinese office format.
const isRow = (name: string): boolean => name === 'table-row' || name === '行';
const isCell = (name: string): boolean => name === 'table-cell' || name === '数据';
const isParagraph = (name: string): boolean => name === 'p' || name === '文本串';

class Surveyor {
  readonly survey: Survey;
  private readonly widthsByStyle = new Map<string | undefined, number>();
  /** The name of the style that is being defined. */
  private style: string | undefined;
  private shape = makeShape();
  /** How many columns the present sheet has declared so far. */
  private columns = 0;
  private lastRow = 0;
  private row = { repeats: 1, isHidden: false, isFilled: false };
  private cell = { repeats: 1, start: 0, spaces: 0, isFilled: false };

  constructor(length: number) {
    this.survey = { size: { bytes: length, rows: 0, cells: 0 }, shapes: [] };
  }

  /** `innerStart` is the offset just after the tag. */
  openTag(name: string, attributes: string, innerStart: number): void {
    if (isCell(name)) this.startCell(attributes, innerStart);
    else if (isParagraph(name)) this.cell.isFilled = true;
    else if (name.toLowerCase() === 'data') this.survey.size.cells++;
    else if (name === 's') this.addSpaces(spacesOf(attributes));
    else if (isRow(name)) this.startRow(attributes);
    else if (name === 'table-column') this.addColumns(attributes);
    else if (name.toLowerCase() === 'column') this.addSpan(attributes);
    else if (name === 'style') this.style = nameOf(attributes);
    else if (name === 'table-column-properties') this.addWidth(widthOf(attributes));
    else if (name.toLowerCase() === 'table' && !attributes.endsWith('/')) this.startSheet();
  }

  closeTag(name: string, innerEnd: number): void {
    if (isCell(name)) this.endCell(innerEnd);
    else if (isRow(name)) this.endRow();
  }

  private startSheet(): void {
    this.shape = makeShape();
    this.survey.shapes.push(this.shape);
    this.columns = 0;
    this.lastRow = 0;
  }

  private startRow(attributes: string): void {
    this.row = { repeats: rowRepeatsOf(attributes), isHidden: isHidden(attributes), isFilled: false };
  }

  private startCell(attributes: string, innerStart: number): void {
    const isFilled = /value-type|数据类型/i.test(attributes);
    // The `string-value` attribute may hold the cell's text, and then the attributes count towards its size.
    const start = innerStart - (/string-value/i.test(attributes) ? attributes.length : 0);
    this.cell = { repeats: columnRepeatsOf(attributes), start, spaces: 0, isFilled };
  }

  private addSpaces(count: number): void {
    this.cell.spaces += count;
    this.survey.size.bytes += count;
  }

  private endCell(innerEnd: number): void {
    const { cell, row } = this;
    if (!cell.isFilled) return;
    const copies = cell.repeats * row.repeats;
    this.survey.size.cells += copies;
    // The first copy is counted already, in the length of the file.
    this.survey.size.bytes += (copies - 1) * (Math.max(innerEnd - cell.start, 0) + cell.spaces);
    row.isFilled = true;
  }

  /** Empty rows are not counted, since programs often end a sheet with a million of them. */
  private endRow(): void {
    const { repeats, isFilled } = this.row;
    const first = this.lastRow + 1;
    this.lastRow += repeats;
    if (!isFilled) return;

    this.survey.size.rows += repeats;
    if (this.row.isHidden && this.survey.size.rows <= MAX_ROWS)
      for (let row = first; row <= Math.min(this.lastRow, MAX_ROWS); row++) this.shape.hiddenRows.add(row);
  }

  private addWidth(written = ''): void {
    const [, figure, unit = ''] = LENGTH.exec(written) ?? [];
    const points = Number(figure) * (POINTS[unit] ?? NaN);
    if (points > 0) this.widthsByStyle.set(this.style, points / POINTS_A_DIGIT);
  }

  private addColumns(attributes: string): void {
    const left = this.columns;
    this.columns = Math.min(left + columnRepeatsOf(attributes), MAX_COLUMNS);
    const width = this.widthsByStyle.get(styleOf(attributes));
    this.shape.columns.push({ left, right: this.columns - 1, width, isHidden: isHidden(attributes) });
  }

  /**
   * In an XML spreadsheet only column settings can repeat. Columns past a sheet's last count as cells, so that the
   * limit on cells stops a huge span.
   */
  private addSpan(attributes: string): void {
    const span = spanOf(attributes);
    this.columns += span;
    if (this.columns > MAX_COLUMNS) this.survey.size.cells += span;
  }
}

function makeShape(): SheetShape {
  return { columns: [], hiddenRows: new Set() };
}
