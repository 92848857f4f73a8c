import { sheetError } from '../../errors.js';
import { cellAddress, columnLetters } from '../../read/cells/address.js';
import { encodeCellText } from '../../../ooxml/cell-escapes.js';
import { escapeXml } from '../../../ooxml/xml.js';

const MAX_CELL_TEXT_LENGTH = 32_767;
/** Matches what must be escaped in a cell's text, and a space at either end of it. */
const NEEDS_CARE = /[&<>"]|_x|[^ -\ufffd]|^\s|\s$/;

export interface CellPosition {
  column: number;
  row: number;
  style: string | undefined;
}

/** What a cell holds. If it has a formula, `text` is the stored result. */
export interface WrittenValue {
  text: string;
  isNumber: boolean;
  formula: string | undefined;
}

export function cellAttributes(at: CellPosition): string {
  return ` r="${cellAddress(at)}"${styleAttribute(at.style)}`;
}

function styleAttribute(style: string | undefined): string {
  return style && style !== '0' ? ` s="${Number(style)}"` : '';
}

/**
 * A cell's XML without its row number and its value. Templates are cached, since joining a few long strings is much
 * faster than joining many short ones.
 */
interface CellTemplate {
  beforeRow: string;
  beforeValue: string;
  afterValue: string;
}

/** Writes the XML of cells, with the worksheet's namespace prefix. */
export class CellWriter {
  /** By column, and then by style. */
  private readonly templates: Record<'text' | 'number', Map<string | undefined, CellTemplate>[]> = {
    text: [],
    number: [],
  };

  constructor(
    readonly prefix: string,
    readonly sheet: string | undefined,
  ) {}

  empty(at: CellPosition): string {
    return `<${this.prefix}c${cellAttributes(at)}/>`;
  }

  /** Writes inline text, which is never run as a formula and needs no change to the shared strings. */
  text(at: CellPosition, text: string): string {
    if (text.length > MAX_CELL_TEXT_LENGTH) {
      const cell = cellAddress(at);
      throw sheetError(
        'too-large',
        `Cell ${cell} has over ${MAX_CELL_TEXT_LENGTH} characters, more than a worksheet holds. Write CSV instead.`,
        { sheet: this.sheet, cell },
      );
    }
    if (!NEEDS_CARE.test(text)) return this.fill('text', at, text);
    const space = /^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : '';
    return this.cell(at, ' t="inlineStr"', this.tag('is', this.tag('t', encodeCellText(text), space)));
  }

  number(at: CellPosition, decimal: string): string {
    return this.fill('number', at, decimal);
  }

  write(at: CellPosition, { text, isNumber, formula }: WrittenValue): string {
    if (formula === undefined) return isNumber ? this.number(at, text) : this.text(at, text);
    const content = this.tag('f', escapeXml(formula)) + this.tag('v', encodeCellText(text));
    return this.cell(at, isNumber ? '' : ' t="str"', content);
  }

  private fill(type: 'text' | 'number', { column, row, style }: CellPosition, value: string): string {
    const byColumn = this.templates[type];
    byColumn[column] ??= new Map<string | undefined, CellTemplate>();
    const byStyle = byColumn[column];
    let template = byStyle.get(style);
    if (!template) {
      template = this.makeTemplate(type, column, style);
      byStyle.set(style, template);
    }
    return template.beforeRow + String(row) + template.beforeValue + value + template.afterValue;
  }

  private makeTemplate(type: 'text' | 'number', column: number, style: string | undefined): CellTemplate {
    const { prefix } = this;
    const names = type === 'text' ? ['is', 't'] : ['v'];
    const attributes = styleAttribute(style) + (type === 'text' ? ' t="inlineStr"' : '');
    const openingTags = names.map((name) => `<${prefix}${name}>`);
    const closingTags = ['c', ...names].reverse().map((name) => `</${prefix}${name}>`);
    return {
      beforeRow: ['<', prefix, 'c r="', columnLetters(column)].join(''),
      beforeValue: ['"', attributes, '>', ...openingTags].join(''),
      afterValue: closingTags.join(''),
    };
  }

  private cell(at: CellPosition, type: string, content: string): string {
    return this.tag('c', content, cellAttributes(at) + type);
  }

  private tag(name: string, content: string, attributes = ''): string {
    return `<${this.prefix}${name}${attributes}>${content}</${this.prefix}${name}>`;
  }
}
