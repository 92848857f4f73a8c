// Puts one marked text element in the place of each merge field, which then is filled like a tag.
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

export interface MarkedStory {
  xml: string;
  fields: MarkedField[];
  /** The merge fields that stay, with the number of their paragraph. */
  others: { type: string; paragraph: number }[];
}

/** A complex field, from its first character to the element that has been read last. */
interface OpenField {
  code: string;
  isInResult: boolean;
  hasFieldInCode: boolean;
  hasMergeFieldInCode: boolean;
  elements: Element[];
  codeElements: Element[];
  firstOfCode?: Element;
  firstOfResult?: Element;
}

const ONLY_FOR_MERGING =
  'NEXT NEXTIF SKIPIF MERGEREC MERGESEQ MERGEBARCODE ADDRESSBLOCK GREETINGLINE ASK FILLIN DATABASE'.split(
    ' ',
  );
/** These only compare. In the code of any other field, a row's text could name a file or a program. */
const TAKES_VALUES = ['IF', 'COMPARE', '=', 'NEXTIF', 'SKIPIF'];
const TAG_START = /\{\{|&lt;&lt;|«/;
/** Matches `SUM(ABOVE)` and `B2*C2`. */
const READS_CELLS = /\b(ABOVE|BELOW|LEFT|RIGHT|[A-Z]\d+)\b/i;
const REFERS_WITHIN = ['REF', 'PAGEREF', 'NOTEREF', 'NUMPAGES', '='];
const HAS_FIELDS = /fldSimple|instrText/;

export function markFields(xml: string, partName: string): MarkedStory {
  if (!HAS_FIELDS.test(xml)) return { xml, fields: [], others: [] };
  const marker = new FieldMarker(xml);
  outline(xml, partName, (one, around) => marker.visit(one, around));
  const { editor, fields, others } = marker;
  return { xml: editor.toXml(), fields, others };
}

class FieldMarker {
  readonly editor: XmlEditor;
  readonly fields: MarkedField[] = [];
  readonly others: MarkedStory['others'] = [];
  private readonly open: OpenField[] = [];
  /** The formulas, such as `=SUM(ABOVE)`, that have not been reported, with where each ends. */
  private formulas: { type: string; paragraph: number; at: number }[] = [];
  private position = 0;
  private paragraph = 1;
  private markup: Markup | undefined;

  constructor(private readonly xml: string) {
    this.editor = new XmlEditor(xml);
  }

  /** It answers whether the element's parent needs it: a simple field takes the properties of its first run. */
  visit(one: Element, around: readonly Element[]): boolean {
    const markup = (this.markup ??= new Markup(around[0] ?? one));
    const name = markup.nameOf(one);
    this.position = one.end;
    if (name === 'p') this.paragraph++;
    else if (name === 'tbl') this.closeTable(one);
    else if (name === 'fldSimple' && !isDeleted(around)) this.readSimple(one, markup);
    else if (markup.nameOf(around.at(-1)) === 'r' && name !== 'rPr' && !isDeleted(around))
      this.readInRun(one, markup);
    return name === 'r' || name === 'rPr';
  }

  /** A formula goes on showing the template's result, which is stale where its table is filled in. */
  private closeTable({ start, end }: Element): void {
    const table = this.xml.slice(start, end);
    if (!table.includes('MERGEFIELD') && !TAG_START.test(table.replace(/<[^>]*>/g, ''))) return;
    this.others.push(...this.formulas.filter(({ at }) => at > start));
    this.formulas = [];
  }

  private readSimple(simple: Element, markup: Markup): void {
    const mark = this.settle(markup.get(simple, 'instr') ?? '', markup);
    if (mark === undefined) return;
    const properties = child(child(simple, 'r'), 'rPr');
    const content = (properties ? this.xml.slice(properties.start, properties.end) : '') + mark;
    this.editor.replace(simple, markup.write('r', {}, content));
  }

  private readInRun(one: Element, markup: Markup): void {
    const step = markup.nameOf(one) === 'fldChar' ? markup.get(one, 'fldCharType') : undefined;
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
    field.elements.push(one);
    if (step === 'separate') field.isInResult = true;
    else if (step === 'end') this.closeComplex(field, markup);
    else if (one.name === 'instrText' && !field.isInResult) {
      field.code += textOf(this.xml, one);
      field.codeElements.push(one);
      if (field.code.trim() !== '') field.firstOfCode ??= one;
    } else if (one.name === 't' || one.name === 'instrText') field.firstOfResult ??= one;
  }

  private closeComplex(field: OpenField, markup: Markup): void {
    this.open.pop();
    const mark = this.settle(field.code, markup, field);
    if (mark === undefined) {
      this.joinCode(field);
      this.open.at(-1)?.elements.push(...field.elements);
      return;
    }
    const { firstOfCode, firstOfResult = firstOfCode } = field;
    // The run of this element gives the value its formatting.
    const kept = /charformat/i.test(field.code) ? firstOfCode : firstOfResult;
    for (const one of field.elements) this.editor.replace(one, one === kept ? mark : '');
  }

  /** Word splits a code over runs as it does a tag. A file of many documents must rewrite some codes, and needs them whole. */
  private joinCode({ code, codeElements: [first, ...others], hasFieldInCode }: OpenField): void {
    if (
      !first ||
      others.length === 0 ||
      hasFieldInCode ||
      !REFERS_WITHIN.includes(readInstruction(code).type)
    )
      return;
    this.editor.replace(
      first,
      element(first.prefix + first.name, { 'xml:space': 'preserve' }, escapeXml(code)),
    );
    for (const one of others) this.editor.remove(one);
  }

  /** The mark for a field that has just ended, if it is to be filled. */
  private settle(code: string, markup: Markup, field?: OpenField): string | undefined {
    const instruction = readInstruction(code);
    const { type } = instruction;
    const holders = this.open.filter(({ isInResult }) => !isInResult);
    const needsMerging =
      type === 'MERGEFIELD' || ONLY_FOR_MERGING.includes(type) || field?.hasMergeFieldInCode;
    for (const holder of holders) {
      holder.hasFieldInCode = true;
      holder.hasMergeFieldInCode ||= needsMerging === true;
    }
    const isFilled =
      type === 'MERGEFIELD' &&
      !field?.hasFieldInCode &&
      holders.every((holder) => TAKES_VALUES.includes(readInstruction(holder.code).type));
    if (!isFilled) {
      if (needsMerging && holders.length === 0) this.others.push({ type, paragraph: this.paragraph });
      else if (type === '=' && READS_CELLS.test(code))
        this.formulas.push({ type, paragraph: this.paragraph, at: this.position });
      return undefined;
    }
    const holder = holders.at(-1);
    const inCode = holder && { isQuoted: holder.code.split(/["“”]/).length % 2 === 0 };
    const index = this.fields.push({ instruction, inCode }) - 1;
    const name = markup.prefix + (inCode ? 'instrText' : 't');
    return element(name, { [FIELD_MARK]: String(index) }, escapeXml(`«${instruction.name}»`));
  }
}
