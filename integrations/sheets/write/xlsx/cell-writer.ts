import { sheetError } from '../../errors.js';
import { cellAddress } from '../../read/cells/address.js';
import { encodeCellText } from '../../../ooxml/cell-escapes.js';
import { escapeXml } from '../../../ooxml/xml.js';

const MAX_CELL_TEXT_LENGTH = 32_767;

export interface CellPosition {
  column: number;
  row: number;
  style: string | undefined;
}

/** Beside a formula, `text` is its stored result. */
export interface CellValue {
  text: string;
  isNumber: boolean;
  formula: string | undefined;
}

export function cellAttributes(at: CellPosition): string {
  const { style } = at;
  return ` r="${cellAddress(at)}"${style && style !== '0' ? ` s="${Number(style)}"` : ''}`;
}

/** The XML of each type of cell, under a worksheet's namespace prefix. */
export class CellWriter {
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
    const space = /^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : '';
    return this.cell(at, ' t="inlineStr"', this.tag('is', this.tag('t', encodeCellText(text), space)));
  }

  number(at: CellPosition, decimal: string): string {
    return this.cell(at, '', this.tag('v', decimal));
  }

  write(at: CellPosition, { text, isNumber, formula }: CellValue): string {
    if (formula === undefined) return isNumber ? this.number(at, text) : this.text(at, text);
    const content = this.tag('f', escapeXml(formula)) + this.tag('v', encodeCellText(text));
    return this.cell(at, isNumber ? '' : ' t="str"', content);
  }

  private cell(at: CellPosition, type: string, content: string): string {
    return this.tag('c', content, cellAttributes(at) + type);
  }

  private tag(name: string, content: string, attributes = ''): string {
    return `<${this.prefix}${name}${attributes}>${content}</${this.prefix}${name}>`;
  }
}
