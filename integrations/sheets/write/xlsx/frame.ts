import { type Area, MAX_COLUMNS, readArea, writeArea } from '../../read/cells/address.js';
import {
  amend,
  applyEdits,
  type Attributes,
  child,
  type Edit,
  type Element,
  element,
  insertAfter,
  outline,
} from '../../../ooxml/xml.js';
import type { SheetWriter } from './sheet-writer.js';

const DEFAULT_WIDTH = 8.43;
/** The schema's order, up to the conditional formats. */
const BEFORE_CONDITIONAL_FORMATS =
  `sheetData sheetCalcPr sheetProtection protectedRanges scenarios autoFilter sortState
  dataConsolidate customSheetViews mergeCells phoneticPr conditionalFormatting`.split(/\s+/);
/** The condition of one of our rules, also as another program may have saved it. */
const OUR_CONDITION = /formula>ROUND\(ABS\([A-Z]+\d+\),\d+\)(&gt;|>|=)=?[\d.E+]+</;
const LEAST_OWN_RULES = 8;

/** A worksheet without its rows: the head up to `<sheetData>`, and the tail from its end tag. */
export class Frame {
  readonly prefix: string;
  readonly merges: Area[];
  readonly filter: Area | undefined;
  private readonly root: Element;
  private readonly xml: string;

  constructor(
    private readonly head: string,
    tail: string,
    partName: string,
  ) {
    this.xml = head + tail;
    this.root = outline(this.xml, partName);
    this.prefix = child(this.root, 'sheetData')?.prefix ?? '';
    this.merges = (child(this.root, 'mergeCells')?.children ?? []).flatMap(
      ({ attributes }) => readArea(attributes.ref) ?? [],
    );
    this.filter = readArea(child(this.root, 'autoFilter')?.attributes.ref);
  }

  /** The head, with columns at least this wide. Those from `firstAdded` on are also made visible. */
  patchHead(widths: ReadonlyMap<number, number>, firstAdded: number): Iterable<string> {
    const edits = widths.size > 0 ? [this.widen(widths, firstAdded)] : [];
    const dimension = child(this.root, 'dimension');
    const area = readArea(dimension?.attributes.ref);
    if (dimension && area)
      edits.push(
        ...amend(dimension, { ref: writeArea({ ...area, right: Math.max(area.right, ...widths.keys()) }) }),
      );
    return applyEdits(this.head, edits);
  }

  /** The tail, with the writer's conditional formats in place of an earlier run's, and perhaps a wider filter. */
  patchTail(writer: SheetWriter | undefined, filter?: Area): Iterable<string> {
    const old = child(this.root, 'autoFilter');
    const edits = old && filter ? amend(old, { ref: writeArea(filter) }) : [];
    if (writer) {
      const rules = writer.formats.toXml(this.prefix, this.lastPriority(), writer.conversion.report);
      const replaced = this.root.children.filter(
        (block) => this.isOurs(block) && areasOf(block).some((area) => writer.formats.touches(area)),
      );
      edits.push(
        ...replaced.map(({ start, end }) => ({ start, end, text: '' })),
        insertAfter(this.root, BEFORE_CONDITIONAL_FORMATS, rules),
      );
    }
    const { length } = this.head;
    return applyEdits(
      this.xml.slice(length),
      edits.map(({ start, end, text }) => ({ start: start - length, end: end - length, text })),
    );
  }

  private isOurs({ name, children }: Element): boolean {
    return (
      name === 'conditionalFormatting' &&
      children.length >= LEAST_OWN_RULES &&
      children.every(({ start, end }) => OUR_CONDITION.test(this.xml.slice(start, end)))
    );
  }

  /** The rank of the sheet's last conditional rule, those of Excel's extensions included. */
  private lastPriority(): number {
    let last = 0;
    for (const [, priority] of this.xml.matchAll(/\spriority=["'](\d{1,9})/g))
      last = Math.max(last, Number(priority));
    return last;
  }

  private widen(widths: ReadonlyMap<number, number>, firstAdded: number): Edit {
    const list = child(this.root, 'cols');
    const usualWidth = child(this.root, 'sheetFormatPr')?.attributes.defaultColWidth ?? DEFAULT_WIDTH;
    // One element may describe several columns, so they are taken apart and then joined again.
    const columns = new Array<Attributes | undefined>(MAX_COLUMNS).fill(undefined);
    for (const { attributes } of list?.children ?? [])
      columns.fill(attributes, Number(attributes.min) - 1, Number(attributes.max));
    for (const [index, least] of widths) {
      const old = columns[index];
      const width = String(Math.max(least, Number(old?.width ?? usualWidth) || 0));
      columns[index] = { ...old, width, customWidth: '1', ...(index >= firstAdded && { hidden: undefined }) };
    }
    let [spans, min] = ['', 1];
    columns.forEach((attributes, index) => {
      if (attributes === columns[index + 1]) return;
      if (attributes)
        spans += element(`${this.prefix}col`, { ...attributes, min: String(min), max: String(index + 1) });
      min = index + 2;
    });
    const start = list?.start ?? child(this.root, 'sheetData')?.start ?? 0;
    return { start, end: list?.end ?? start, text: element(`${this.prefix}cols`, {}, spans) };
  }
}

function areasOf({ attributes: { sqref = '' } }: Element): Area[] {
  return sqref.split(' ').flatMap((reference) => readArea(reference) ?? []);
}
