// Replaces each merge field of a Word part by one marked text element, which is later filled like a tag.
//
// Word stores a field in one of two ways. A simple field is one `fldSimple` element. A complex field is a sequence
// within runs: a `fldChar` "begin", the code in `instrText` elements, a `fldChar` "separate", the result that Word
// shows, and a `fldChar` "end". Its code and its result may hold other fields.
import { child, type Element, element, escapeXml, outline, textOf } from '../../../ooxml/xml.js';
import { XmlEditor } from '../../../ooxml/xml-editor.js';
import { Markup } from '../markup.js';
import { isDeleted } from '../runs.js';
import { type Instruction, readInstruction } from './instruction.js';

/** The attribute that gives a marked element's index among the fields. */
export const FIELD_MARK = 'inr-field';

export interface MarkedField {
  instruction: Instruction;
  /** For a field in the code of an IF field: whether it stands within quotation marks there. */
  inCode?: { isQuoted: boolean } | undefined;
}

/** A field that depends on the data, but that a merge does not work out. The user is warned of it. */
interface UnfilledField {
  type: string;
  /** The number of its paragraph, from 1. */
  paragraph: number;
}

export interface MarkedStory {
  xml: string;
  fields: MarkedField[];
  unfilled: UnfilledField[];
}

/** A complex field whose "end" has not been read yet. */
interface OpenField {
  code: string;
  isInResult: boolean;
  hasFieldInCode: boolean;
  hasMergeFieldInCode: boolean;
  /** All its elements so far. */
  elements: Element[];
  codeElements: Element[];
  /** The first element of its code that is not blank, and the first text of its result. */
  firstOfCode?: Element;
  firstOfResult?: Element;
}

/** The types of field, other than MERGEFIELD, that only Word's own mail merge can work out. */
const ONLY_FOR_MERGING =
  'NEXT NEXTIF SKIPIF MERGEREC MERGESEQ MERGEBARCODE ADDRESSBLOCK GREETINGLINE ASK FILLIN DATABASE'.split(
    ' ',
  );
/**
 * The fields whose code may get a row's value, since they only compare or calculate. In the code of any other field, a
 * row's text could name a file or a program.
 */
const TAKES_VALUES = ['IF', 'COMPARE', '=', 'NEXTIF', 'SKIPIF'];
/** Matches the start of a tag in XML text: "{{", "<<" or "«". */
const TAG_START = /\{\{|&lt;&lt;|«/;
/** Matches `SUM(ABOVE)` and `B2*C2`. */
const READS_CELLS = /\b(ABOVE|BELOW|LEFT|RIGHT|[A-Z]\d+)\b/i;
/** The fields that refer to a bookmark or to the page count. Their codes are rewritten in a file of many documents. */
const REFERS_WITHIN = ['REF', 'PAGEREF', 'NOTEREF', 'NUMPAGES', '='];
const HAS_FIELDS = /fldSimple|instrText/;

export function markFields(xml: string, partName: string): MarkedStory {
  if (!HAS_FIELDS.test(xml)) return { xml, fields: [], unfilled: [] };
  const marker = new FieldMarker(xml);
  outline(xml, partName, (node, ancestors) => marker.visit(node, ancestors));
  const { editor, fields, unfilled } = marker;
  return { xml: editor.toXml(), fields, unfilled };
}

class FieldMarker {
  readonly editor: XmlEditor;
  readonly fields: MarkedField[] = [];
  readonly unfilled: UnfilledField[] = [];
  private readonly open: OpenField[] = [];
  /** The formulas that read table cells, such as `=SUM(ABOVE)`, and have not been reported. `at` is where each ends. */
  private formulas: (UnfilledField & { at: number })[] = [];
  /** The end of the element that is being visited. */
  private position = 0;
  private paragraph = 1;
  private markup: Markup | undefined;

  constructor(private readonly xml: string) {
    this.editor = new XmlEditor(xml);
  }

  /**
   * Visits an element as it ends. It returns whether to keep the element in the tree: a simple field needs its first
   * run's properties.
   */
  visit(node: Element, ancestors: readonly Element[]): boolean {
    this.markup ??= new Markup(ancestors[0] ?? node);
    const { markup } = this;
    const name = markup.nameOf(node);
    this.position = node.end;
    if (name === 'p') this.paragraph++;
    else if (name === 'tbl') this.closeTable(node);
    else if (name === 'fldSimple' && !isDeleted(ancestors)) this.readSimple(node, markup);
    else if (markup.nameOf(ancestors.at(-1)) === 'r' && name !== 'rPr' && !isDeleted(ancestors))
      this.readInRun(node, markup);
    return name === 'r' || name === 'rPr';
  }

  /**
   * Reports the formulas of a table that has tags or merge fields. They would still show the template's result, which
   * is stale.
   */
  private closeTable({ start, end }: Element): void {
    const table = this.xml.slice(start, end);
    const isFilledIn = table.includes('MERGEFIELD') || TAG_START.test(table.replace(/<[^>]*>/g, ''));
    if (!isFilledIn) return;
    this.unfilled.push(...this.formulas.filter(({ at }) => at > start));
    this.formulas = [];
  }

  private readSimple(simple: Element, markup: Markup): void {
    const mark = this.markOrRecord(markup.get(simple, 'instr') ?? '', markup);
    if (mark === undefined) return;
    const properties = child(child(simple, 'r'), 'rPr');
    const content = (properties ? this.xml.slice(properties.start, properties.end) : '') + mark;
    this.editor.replace(simple, markup.write('r', {}, content));
  }

  /** Reads a child of a run, which may start, continue or end a complex field. */
  private readInRun(node: Element, markup: Markup): void {
    const step = markup.nameOf(node) === 'fldChar' ? markup.get(node, 'fldCharType') : undefined;
    if (step === 'begin')
      this.open.push({
        code: '',
        isInResult: false,
        hasFieldInCode: false,
        hasMergeFieldInCode: false,
        elements: [],
        codeElements: [],
      });
    const field = this.open.at(-1);
    if (!field) return;

    field.elements.push(node);
    if (step === 'separate') field.isInResult = true;
    else if (step === 'end') this.closeComplex(field, markup);
    else if (node.name === 'instrText' && !field.isInResult) {
      field.code += textOf(this.xml, node);
      field.codeElements.push(node);
      if (field.code.trim() !== '') field.firstOfCode ??= node;
    } else if (node.name === 't' || node.name === 'instrText') field.firstOfResult ??= node;
  }

  private closeComplex(field: OpenField, markup: Markup): void {
    this.open.pop();
    const mark = this.markOrRecord(field.code, markup, field);
    if (mark === undefined) {
      this.joinCode(field);
      this.open.at(-1)?.elements.push(...field.elements);
      return;
    }

    const { firstOfCode, firstOfResult = firstOfCode } = field;
    // The mark replaces one element, whose run gives the value its formatting. `\* CHARFORMAT` asks for that of the
    // code.
    const kept = /charformat/i.test(field.code) ? firstOfCode : firstOfResult;
    for (const node of field.elements) this.editor.replace(node, node === kept ? mark : '');
  }

  /** Joins a code that Word has split over several runs, so that `own-fields.ts` can rewrite it. */
  private joinCode({ code, codeElements: [first, ...rest], hasFieldInCode }: OpenField): void {
    if (!first || rest.length === 0 || hasFieldInCode) return;
    if (!REFERS_WITHIN.includes(readInstruction(code).type)) return;
    this.editor.replace(
      first,
      element(first.prefix + first.name, { 'xml:space': 'preserve' }, escapeXml(code)),
    );
    for (const node of rest) this.editor.remove(node);
  }

  /**
   * Handles a field that has just ended. If it is a merge field that can be filled, this returns the XML of its mark.
   * Otherwise it records the field for a warning where one is due, and returns `undefined`.
   */
  private markOrRecord(code: string, markup: Markup, field?: OpenField): string | undefined {
    const instruction = readInstruction(code);
    const { type } = instruction;
    const needsMerging =
      type === 'MERGEFIELD' || ONLY_FOR_MERGING.includes(type) || field?.hasMergeFieldInCode === true;

    // The open fields in whose code this one stands.
    const holders = this.open.filter(({ isInResult }) => !isInResult);
    for (const holder of holders) {
      holder.hasFieldInCode = true;
      holder.hasMergeFieldInCode ||= needsMerging;
    }

    const canBeFilled =
      type === 'MERGEFIELD' &&
      !field?.hasFieldInCode &&
      holders.every((holder) => TAKES_VALUES.includes(readInstruction(holder.code).type));
    if (canBeFilled) return this.mark(instruction, holders.at(-1), markup);

    if (needsMerging && holders.length === 0) this.unfilled.push({ type, paragraph: this.paragraph });
    else if (type === '=' && READS_CELLS.test(code))
      this.formulas.push({ type, paragraph: this.paragraph, at: this.position });
    return undefined;
  }

  /** Adds a merge field to the list, and returns its mark. `holder` is the field in whose code it stands, if any. */
  private mark(instruction: Instruction, holder: OpenField | undefined, markup: Markup): string {
    const inCode = holder && { isQuoted: hasOpenQuote(holder.code) };
    const index = this.fields.length;
    this.fields.push({ instruction, inCode });
    const name = markup.prefix + (inCode ? 'instrText' : 't');
    return element(name, { [FIELD_MARK]: String(index) }, escapeXml(`«${instruction.name}»`));
  }
}

function hasOpenQuote(code: string): boolean {
  const quoteCount = code.split(/["“”]/).length - 1;
  return quoteCount % 2 === 1;
}
