import { type Element, outline } from '../../../ooxml/xml.js';
import { XmlEditor } from '../../../ooxml/xml-editor.js';
import { Markup } from '../markup.js';

/** A filled part while it is made fit for Word. */
export interface OpenStory {
  editor: XmlEditor;
  markup: Markup;
}

/** Sees each element of a part as it ends. `name` is its name where it is one of Word's own. */
export type Visitor = (one: Element, name: string | undefined, around: readonly Element[]) => void;

/** The attribute that marks a paragraph of nothing but merge fields. */
export const LINE_OF_FIELDS = 'inr-line';
/** Word takes a document for damaged where one of these does not end in a paragraph. */
const ENDS_IN_PARAGRAPH = new Set(['tc', 'hdr', 'ftr', 'txbxContent', 'footnote', 'endnote', 'comment']);
const CONTENT = new Set(['p', 'tbl', 'tr', 'tc', 'r', 'sdt', 'customXml', 'altChunk']);

/** Reads a filled part once for all its visitors, and mends what blocks leave behind. */
export function visitStory(
  xml: string,
  partName: string,
  visitorsFor: (story: OpenStory) => Visitor[],
): { editor: XmlEditor; root: Element } {
  const editor = new XmlEditor(xml);
  let markup: Markup | undefined;
  let visitors: Visitor[] = [];
  const root = outline(xml, partName, (one, around) => {
    if (!markup) {
      markup = new Markup(around[0] ?? one);
      visitors = visitorsFor({ editor, markup });
    }
    const name = markup.nameOf(one);
    if (name === 'p' && LINE_OF_FIELDS in one.attributes) {
      if (isEmptyLine(xml, one, around)) {
        editor.remove(one);
        return false;
      }
      editor.setAttributes(one, { [LINE_OF_FIELDS]: undefined });
    }
    for (const visit of visitors) visit(one, name, around);
    if (isHollow(one, name)) {
      editor.remove(one);
      return false;
    }
    if (name !== undefined && ENDS_IN_PARAGRAPH.has(name) && lastBlock(one)?.name !== 'p')
      editor.append(one, markup.write('p'));
    // Nobody looks into these again, and a table may have many thousands.
    if (name === 'p' || name === 'tr') one.children = [];
    return true;
  });
  return { editor, root };
}

/** Word's own merge leaves out a line whose fields are all empty. One after a table keeps it apart from the next. */
function isEmptyLine(xml: string, { innerStart, innerEnd }: Element, around: readonly Element[]): boolean {
  const text = xml.slice(innerStart, innerEnd).replace(/<[^>]*>/g, '');
  return text.trim() === '' && around.at(-1)?.children.at(-1)?.name !== 'tbl';
}

/** A table without rows, or a content control without content. */
function isHollow({ children }: Element, name: string | undefined): boolean {
  if (name === 'tbl') return !children.some((one) => CONTENT.has(one.name));
  const content = name === 'sdt' ? children.find((one) => one.name === 'sdtContent') : undefined;
  return content !== undefined && !holdsContent(content);
}

function holdsContent({ children }: Element): boolean {
  return children.some((one) => CONTENT.has(one.name) || holdsContent(one));
}

/** A content control may stand around it. */
function lastBlock({ children }: Element): Element | undefined {
  for (const one of [...children].reverse()) {
    const block = one.name === 'p' || one.name === 'tbl' ? one : lastBlock(one);
    if (block) return block;
  }
  return undefined;
}
