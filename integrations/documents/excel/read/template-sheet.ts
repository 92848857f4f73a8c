// Reads one sheet of a template into memory: its cells as the file has them, and the XML around them.
import { damaged } from '../../../ooxml/errors.js';
import type { Part } from '../../../ooxml/unpack.js';
import { type Attributes, child, type Element, outline, textOf } from '../../../ooxml/xml.js';
import { type Area, cellAddress, readArea } from '../../../sheets/read/cells/address.js';
import { openCell, openRow } from '../../../sheets/read/xlsx/stored-row.js';
import { Frame } from '../../../sheets/write/patch/frame.js';
import { copyFormula } from '../references/formula.js';
import { readRuns, type Run, type SharedString } from './rich-text.js';

export interface TemplateCell {
  row: number;
  column: number;
  attributes: Attributes;
  /** The XML inside its `c` element. */
  inner: string;
  /** The text of its `v` element: a number, the index of a shared string, or the last result of its formula. */
  stored: string | undefined;
  /** Its text, if it is a text cell. */
  runs: Run[] | undefined;
  /** Its formula. A formula that the file shares among several cells is written out for each. */
  formula: string | undefined;
  /** The cells that its array formula fills. */
  arrayArea: Area | undefined;
  /** Whether it has the formula of a what-if table, which has no text. */
  isDataTable: boolean;
}

export interface TemplateRow {
  attributes: Attributes;
  cells: TemplateCell[];
}

export interface SheetXml {
  xml: string;
  /** The tree of the XML, without the rows. */
  root: Element;
  frame: Frame;
  /** The rows by their numbers, in order. A chart sheet has none. */
  rows: Map<number, TemplateRow>;
}

export function readSheetXml(xml: string, part: Part, strings: readonly SharedString[]): SheetXml {
  const reader = new RowReader(xml, strings);
  const root = outline(xml, part.name, (element, ancestors) => {
    if (ancestors.at(-1)?.name !== 'sheetData') return true;
    reader.read(element);
    return false;
  });
  const { innerStart, innerEnd } = child(root, 'sheetData') ?? { innerStart: 0, innerEnd: 0 };
  const frame = new Frame({ frame: { head: xml.slice(0, innerStart), tail: xml.slice(innerEnd) }, part });
  return { xml, root, frame, rows: reader.rows };
}

class RowReader {
  readonly rows = new Map<number, TemplateRow>();
  /** The first cell of each shared formula, by its `si` index. Only that cell has the text. */
  private readonly sharedFormulas = new Map<string, { text: string; address: string }>();
  private lastRowNumber = 0;

  constructor(
    private readonly xml: string,
    private readonly strings: readonly SharedString[],
  ) {}

  read({ attributes, children }: Element): void {
    const row = openRow(attributes, this.lastRowNumber, 0);
    const cells = children
      .filter(({ name }) => name === 'c')
      .map((element) => {
        const stored = openCell(row, element.attributes, 0);
        row.stored.push(stored);
        return this.readCell(element, row.number, stored.column);
      });
    this.rows.set(row.number, { attributes, cells });
    this.lastRowNumber = row.number;
  }

  private readCell(element: Element, row: number, column: number): TemplateCell {
    const { xml } = this;
    const value = child(element, 'v');
    const formula = child(element, 'f');
    const stored = (value && textOf(xml, value)) || undefined;
    const { t: kind, ref } = formula?.attributes ?? {};
    return {
      row,
      column,
      attributes: element.attributes,
      inner: xml.slice(element.innerStart, element.innerEnd),
      stored,
      runs: formula ? undefined : this.readText(element, stored, row),
      formula: formula && this.readFormula(formula, cellAddress({ row, column })),
      arrayArea: kind === 'array' ? readArea(ref) : undefined,
      isDataTable: kind === 'dataTable',
    };
  }

  private readText(element: Element, stored: string | undefined, row: number): Run[] | undefined {
    const inline = child(element, 'is');
    if (inline) return readRuns(this.xml, inline);
    const { t: type } = element.attributes;
    // The type `s` is a shared string, and `str` has its text in the cell's `v`.
    if (stored === undefined || (type !== 's' && type !== 'str')) return undefined;
    if (type === 'str') return [{ text: stored, font: '' }];
    const shared = this.strings[Number(stored)];
    if (!shared) throw damaged(`row ${row} refers to text that is not there`);
    return shared.runs;
  }

  private readFormula(formula: Element, address: string): string | undefined {
    const text = textOf(this.xml, formula);
    const { t: kind, si: sharedIndex = '' } = formula.attributes;
    if (kind !== 'shared') return text || undefined;
    if (text !== '') this.sharedFormulas.set(sharedIndex, { text, address });
    const first = this.sharedFormulas.get(sharedIndex);
    if (!first) throw damaged(`cell ${address} shares a formula that is not there`);
    return copyFormula(first.text, first.address, address);
  }
}
