// The rows of a filled sheet as XML, with the formats and the room that their new values need.
import { memoizeByObject } from '../../../../src/memoize.js';
import { formatAmount } from '../../../adapter/full-adapter.js';
import { cellDecimal } from '../../../formulas/cell-digits.js';
import { encodeCellText } from '../../../ooxml/cell-escapes.js';
import { type Attributes, escapeXml, writeAttributes } from '../../../ooxml/xml.js';
import { type Area, columnLetters, writeArea } from '../../../sheets/read/cells/address.js';
import type { Styles } from '../../../sheets/read/xlsx/styles.js';
import { cellAttributes, CellWriter } from '../../../sheets/write/xlsx/cell-writer.js';
import { NoResult, type Result } from '../calculate/values.js';
import type { FormulaContent, NumberContent, TextContent } from '../cells/content.js';
import type { TextFit } from '../cells/fit-cells.js';
import type { FilledSheet } from '../filled-document.js';
import type { TemplateCell, TemplateRow } from '../read/template-sheet.js';
import { checkFormulaLength } from '../references/formula.js';
import type { LakhRules } from './lakh-rules.js';
import type { Results } from './results.js';

/** Live words whose amount is not known get the room for these. */
const LONG_AMOUNT = '7777777.77';
/** A number of this size has lost digits, and one this near to zero is written with an exponent. */
const LARGEST_RESULT = 1e15;
const SMALLEST_RESULT = 1e-15;

export class RowWriter {
  /** The merges that give a long text the room of its blank neighbours. */
  readonly addedMerges: Area[] = [];
  private readonly prefix: string;
  private readonly cells: CellWriter;
  private readonly styles: Styles;
  /** What the cells of the present row need of its height. */
  private fits: TextFit[] = [];

  constructor(
    private readonly sheet: FilledSheet,
    private readonly rules: LakhRules,
    private readonly results: Results,
  ) {
    this.prefix = sheet.template.frame.prefix;
    this.cells = new CellWriter(this.prefix, sheet.template.name);
    this.styles = sheet.document.template.book.workbook.styles;
  }

  write(): string {
    const { sheet, prefix } = this;
    const rows: string[] = [];
    for (let row = 1; row <= sheet.lastRow; row++) {
      const source = sheet.rowAt(row);
      if (!source) continue;
      this.fits = [];
      const cells = source.cells.map((cell) => this.writeCell(row, cell)).join('');
      rows.push(`<${prefix}row r="${row}"${this.rowAttributes(row, source)}>${cells}</${prefix}row>`);
    }
    return rows.join('');
  }

  private rowAttributes(row: number, source: TemplateRow): string {
    const { map, compiled, template } = this.sheet;
    const height = Math.max(...this.fits.map((fit) => fit.height ?? 0));
    if (this.fits.length === 0 || height <= compiled.fitter.heightOf(map.sourceOf(row)))
      return keptAttributes(source);
    // A spreadsheet that knows its fonts may fit the row better. But none fits it to merged cells, and LibreOffice
    // then leaves the pictures below it where they were.
    const isFixed =
      this.fits.some(({ isMerged }) => isMerged) ||
      map.sourceOf(row) <= compiled.lastObjectRow ||
      template.frame.fixedRowHeight() !== undefined;
    const customHeight = isFixed ? '1' : source.attributes.customHeight;
    return writeUnplaced({ ...source.attributes, ht: String(height), customHeight });
  }

  private writeCell(row: number, cell: TemplateCell): string {
    const content = this.sheet.contentAt(row, cell);
    const at = { row, column: cell.column, style: cell.attributes.s };
    switch (content.kind) {
      case 'kept':
        return `<${this.prefix}c r="${columnLetters(cell.column)}${row}"${keptAttributes(cell)}>${cell.inner}</${this.prefix}c>`;
      case 'blank':
      case 'spilled':
        return this.cells.empty(at);
      case 'boolean':
        return this.tag('c', this.tag('v', String(Number(content.value))), `${cellAttributes(at)} t="b"`);
      case 'number':
        return this.cells.number({ ...at, style: this.styleOfNumber(row, cell, content) }, content.decimal);
      case 'text':
        return this.writeText(row, cell, content);
      case 'formula':
        return this.writeFormula(row, cell, content);
    }
  }

  private writeText(row: number, cell: TemplateCell, { text, runs }: TextContent): string {
    const at = { row, column: cell.column, style: this.styleOfText(row, cell, text) };
    // This also refuses a text that is too long for a cell.
    const plain = this.cells.text(at, text);
    if (runs.every(({ font }) => font === '')) return plain;
    const written = runs.map((run) => {
      // The shared strings may have another prefix than the sheet.
      const font = run.font.replace(/<(\/?)(\w+:)?/g, `<$1${this.prefix}`);
      return this.tag('r', font + this.tag('t', encodeCellText(run.text), ' xml:space="preserve"'));
    });
    return this.tag('c', this.tag('is', written.join('')), `${cellAttributes(at)} t="inlineStr"`);
  }

  private writeFormula(row: number, cell: TemplateCell, content: FormulaContent): string {
    const { formula, words } = content;
    const { document, map } = this.sheet;
    const moved = formula.write({ document, pass: map.passAt(row) });
    const text = words ? checkFormulaLength(words.pieces.join(moved), formula.home) : moved;
    const result = this.results.of({ sheet: this.sheet, row, cell }, content);
    const { type, stored } = storedForm(result);

    let style = cell.attributes.s;
    if (words)
      style = this.styleOfText(
        row,
        cell,
        typeof result === 'string' ? result : words.before + formatAmount(LONG_AMOUNT, words.options),
      );
    else if (type === 'n' && stored !== undefined)
      style = this.styleOfNumber(row, cell, { decimal: stored, format: content.format });
    else if (content.format) this.rules.add(content.format, row, cell.column);

    const array = cell.fills && ` t="array" ref="${writeArea(startingAt(cell.fills, row))}"`;
    // `cm` marks the array formula as one that spills.
    const others = writeAttributes({ t: type === 'n' ? undefined : type, cm: cell.attributes.cm });
    return this.tag(
      'c',
      this.tag('f', escapeXml(text), array) + (stored === undefined ? '' : this.tag('v', stored)),
      cellAttributes({ row, column: cell.column, style }) + others,
    );
  }

  private styleOfText(row: number, cell: TemplateCell, text: string): string | undefined {
    const fit = this.sheet.compiled.fitter.fitText(cell, text);
    if (fit.height !== undefined) this.fits.push(fit);
    if (fit.mergeTo !== undefined)
      this.addedMerges.push({ top: row, bottom: row, left: cell.column, right: fit.mergeTo });
    return fit.alignment ? this.styles.withAlignment(cell.attributes.s, fit.alignment) : cell.attributes.s;
  }

  private styleOfNumber(
    row: number,
    cell: TemplateCell,
    { decimal, format }: Omit<NumberContent, 'kind'>,
  ): string | undefined {
    const code = typeof format === 'object' ? format.codeFor(decimal) : format;
    if (typeof format === 'object') this.rules.add(format, row, cell.column);
    const style = code === undefined ? cell.attributes.s : this.styles.withFormat(cell.attributes.s, code);
    const alignment = this.sheet.compiled.fitter.fitNumber(cell, decimal, code);
    return alignment ? this.styles.withAlignment(style, alignment) : style;
  }

  private tag(name: string, content: string, attributes = ''): string {
    return `<${this.prefix}${name}${attributes}>${content}</${this.prefix}${name}>`;
  }
}

/** The `t` of a formula's cell, and the text of its `v`. */
function storedForm(result: Result): { type: 'n' | 'str' | 'b'; stored?: string } {
  if (result instanceof NoResult) return { type: 'n' };
  if (typeof result === 'string') return { type: 'str', stored: encodeCellText(result) };
  if (typeof result === 'boolean') return { type: 'b', stored: String(Number(result)) };
  const size = Math.abs(result);
  if (size >= LARGEST_RESULT || (size > 0 && size < SMALLEST_RESULT)) return { type: 'n' };
  return { type: 'n', stored: cellDecimal(result) };
}

function startingAt(area: Area, row: number): Area {
  return { ...area, top: row, bottom: row + area.bottom - area.top };
}

/** The attributes of a row or a cell, without its place. */
function writeUnplaced(attributes: Attributes): string {
  return writeAttributes({ ...attributes, r: undefined });
}

const keptAttributes = memoizeByObject(({ attributes }: { attributes: Attributes }) =>
  writeUnplaced(attributes),
);
