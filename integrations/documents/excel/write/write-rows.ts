// Writes the rows of a filled sheet as XML, with the formats, heights and alignments that their new values need.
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

/** If the amount of live words is not known, their cell gets room for the words of this amount, which are long. */
const LONG_AMOUNT = '7777777.77';
/** A result is stored only between these sizes. A larger one has lost digits, and a smaller one needs an exponent. */
const LARGEST_RESULT = 1e15;
const SMALLEST_RESULT = 1e-15;

/** Matches the `<x:` of `<x:b>` and the `</` of `</rPr>`. */
const TAG_START = /<(\/?)(\w+:)?/g;

export class RowWriter {
  /** The merges that give a long text the room of its blank neighbours. */
  readonly addedMerges: Area[] = [];
  private readonly prefix: string;
  private readonly cells: CellWriter;
  private readonly styles: Styles;
  /** The heights that the cells of the current row need. */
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

    // The height is only an estimate, so it is normally left for the spreadsheet program to adjust. It is fixed
    // where that would go wrong: no program fits a row to merged cells, and when LibreOffice adjusts a row, it
    // leaves the pictures below where they were.
    const isFixed =
      this.fits.some(({ isMerged }) => isMerged) ||
      map.sourceOf(row) <= compiled.lastObjectRow ||
      template.frame.fixedRowHeight() !== undefined;
    const customHeight = isFixed ? '1' : source.attributes.customHeight;
    return writeWithoutAddress({ ...source.attributes, ht: String(height), customHeight });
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
        return this.element(
          'c',
          this.element('v', String(Number(content.value))),
          `${cellAttributes(at)} t="b"`,
        );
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
    // This is called for rich text too, since it refuses a text that is too long for a cell.
    const plain = this.cells.text(at, text);
    if (runs.every(({ font }) => font === '')) return plain;

    const written = runs.map((run) => {
      // The font's XML comes from the shared strings, which may use another namespace prefix than the sheet.
      const font = run.font.replace(TAG_START, `<$1${this.prefix}`);
      return this.element('r', font + this.element('t', encodeCellText(run.text), ' xml:space="preserve"'));
    });
    return this.element('c', this.element('is', written.join('')), `${cellAttributes(at)} t="inlineStr"`);
  }

  private writeFormula(row: number, cell: TemplateCell, content: FormulaContent): string {
    const { formula, words } = content;
    const { document, map } = this.sheet;
    const moved = formula.write({ document, pass: map.passAt(row) });
    const text = words ? checkFormulaLength(words.pieces.join(moved), formula.home) : moved;
    const result = this.results.resultToStore({ sheet: this.sheet, row, cell }, content);
    const { type, stored } = storedForm(result);

    let style = cell.attributes.s;
    if (words) {
      const shown =
        typeof result === 'string' ? result : words.before + formatAmount(LONG_AMOUNT, words.options);
      style = this.styleOfText(row, cell, shown);
    } else if (type === 'n' && stored !== undefined) {
      style = this.styleOfNumber(row, cell, { decimal: stored, format: content.format });
    } else if (content.format) {
      // With no number to choose a format code for, only the conditional formats can group it in lakhs.
      this.rules.add(content.format, row, cell.column);
    }

    const arrayAttributes =
      cell.arrayArea && ` t="array" ref="${writeArea(startingAt(cell.arrayArea, row))}"`;
    // `cm` marks the array formula as one that spills.
    const otherAttributes = writeAttributes({ t: type === 'n' ? undefined : type, cm: cell.attributes.cm });
    return this.element(
      'c',
      this.element('f', escapeXml(text), arrayAttributes) +
        (stored === undefined ? '' : this.element('v', stored)),
      cellAttributes({ row, column: cell.column, style }) + otherAttributes,
    );
  }

  /** Returns the style that makes a text fit, and records any height or merge that it needs. */
  private styleOfText(row: number, cell: TemplateCell, text: string): string | undefined {
    const fit = this.sheet.compiled.fitter.fitText(cell, text);
    if (fit.height !== undefined) this.fits.push(fit);
    if (fit.mergeTo !== undefined)
      this.addedMerges.push({ top: row, bottom: row, left: cell.column, right: fit.mergeTo });
    return fit.alignment ? this.styles.withAlignment(cell.attributes.s, fit.alignment) : cell.attributes.s;
  }

  /** Returns the style with a number's format, and records the cell if it needs the rules of a lakh format. */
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

  private element(name: string, content: string, attributes = ''): string {
    return `<${this.prefix}${name}${attributes}>${content}</${this.prefix}${name}>`;
  }
}

/** How a result is stored: the type `t` of its cell, and the text of its `v`, which is absent if nothing is stored. */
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

/** Writes the attributes of a row or a cell, except for its address `r`. */
function writeWithoutAddress(attributes: Attributes): string {
  return writeAttributes({ ...attributes, r: undefined });
}

/** The attributes of a template's row or cell, written once for all of its copies. */
const keptAttributes = memoizeByObject(({ attributes }: { attributes: Attributes }) =>
  writeWithoutAddress(attributes),
);
