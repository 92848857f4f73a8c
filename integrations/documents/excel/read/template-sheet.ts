// A template's sheet, held whole: its cells as the file has them, and the XML around them.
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
  /** Its content as XML, and the text of its `v`. */
  inner: string;
  stored: string | undefined;
  /** Its text, where it is a cell of text. */
  runs: Run[] | undefined;
  /** Its own formula, also where the file shares one among several cells. */
  formula: string | undefined;
  /** The cells that its array formula fills. */
  fills: Area | undefined;
  /** A what-if table is a formula that has no text. */
  isDataTable: boolean;
}

export interface TemplateRow {
  attributes: Attributes;
  cells: TemplateCell[];
}

export interface SheetXml {
  xml: string;
  /** The whole tree, but for the rows. */
  root: Element;
  frame: Frame;
  /** By their numbers, in order. A sheet that is only a chart has none. */
  rows: Map<number, TemplateRow>;
}

export function readSheetXml(xml: string, part: Part, strings: readonly SharedString[]): SheetXml {
  const reader = new RowReader(xml, strings);
  const root = outline(xml, part.name, (element, around) => {
    if (around.at(-1)?.name !== 'sheetData') return true;
    reader.read(element);
    return false;
  });
  const { innerStart, innerEnd } = child(root, 'sheetData') ?? { innerStart: 0, innerEnd: 0 };
  const frame = new Frame({ frame: { head: xml.slice(0, innerStart), tail: xml.slice(innerEnd) }, part });
  return { xml, root, frame, rows: reader.rows };
}

class RowReader {
  readonly rows = new Map<number, TemplateRow>();
  /** The first cell of each shared formula, which alone has its text. */
  private readonly shared = new Map<string, { text: string; address: string }>();
  private lastNumber = 0;

  constructor(
    private readonly xml: string,
    private readonly strings: readonly SharedString[],
  ) {}

  read({ attributes, children }: Element): void {
    const row = openRow(attributes, this.lastNumber, 0);
    const cells = children
      .filter(({ name }) => name === 'c')
      .map((element) => {
        const stored = openCell(row, element.attributes, 0);
        row.stored.push(stored);
        return this.readCell(element, row.number, stored.column);
      });
    this.rows.set(row.number, { attributes, cells });
    this.lastNumber = row.number;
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
      fills: kind === 'array' ? readArea(ref) : undefined,
      isDataTable: kind === 'dataTable',
    };
  }

  private readText(element: Element, stored: string | undefined, row: number): Run[] | undefined {
    const inline = child(element, 'is');
    if (inline) return readRuns(this.xml, inline);
    const { t: type } = element.attributes;
    if (stored === undefined || (type !== 's' && type !== 'str')) return undefined;
    if (type === 'str') return [{ text: stored, font: '' }];
    const shared = this.strings[Number(stored)];
    if (!shared) throw damaged(`row ${row} refers to text that is not there`);
    return shared.runs;
  }

  private readFormula(formula: Element, address: string): string | undefined {
    const text = textOf(this.xml, formula);
    const { t: kind, si = '' } = formula.attributes;
    if (kind !== 'shared') return text || undefined;
    if (text !== '') this.shared.set(si, { text, address });
    const first = this.shared.get(si);
    if (!first) throw damaged(`cell ${address} shares a formula that is not there`);
    return copyFormula(first.text, first.address, address);
  }
}
