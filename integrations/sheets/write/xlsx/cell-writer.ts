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

/** Beside a formula, `text` is its stored result. */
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

/** A cell's XML around its reference's row and its value. Joining few long pieces is much quicker than many short ones. */
interface Shell {
  beforeRow: string;
  beforeValue: string;
  afterValue: string;
}

/** The XML of each type of cell, under a worksheet's namespace prefix. */
export class CellWriter {
  /** By column, and then by style. */
  private readonly shells: Record<'text' | 'number', Map<string | undefined, Shell>[]> = {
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

  /** Inline text is never run as a formula, and leaves the shared strings untouched. */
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
    const ofColumn = (this.shells[type][column] ??= new Map<string | undefined, Shell>());
    let shell = ofColumn.get(style);
    if (!shell) ofColumn.set(style, (shell = this.makeShell(type, column, style)));
    return shell.beforeRow + String(row) + shell.beforeValue + value + shell.afterValue;
  }

  private makeShell(type: 'text' | 'number', column: number, style: string | undefined): Shell {
    const { prefix } = this;
    const names = type === 'text' ? ['is', 't'] : ['v'];
    const attributes = styleAttribute(style) + (type === 'text' ? ' t="inlineStr"' : '');
    return {
      beforeRow: ['<', prefix, 'c r="', columnLetters(column)].join(''),
      beforeValue: ['"', attributes, '>', ...names.map((name) => `<${prefix}${name}>`)].join(''),
      afterValue: ['c', ...names]
        .reverse()
        .map((name) => `</${prefix}${name}>`)
        .join(''),
    };
  }

  private cell(at: CellPosition, type: string, content: string): string {
    return this.tag('c', content, cellAttributes(at) + type);
  }

  private tag(name: string, content: string, attributes = ''): string {
    return `<${this.prefix}${name}${attributes}>${content}</${this.prefix}${name}>`;
  }
}
