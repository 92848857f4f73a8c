// Makes a filled part valid for Word. The part is read once, and each element is shown to a list of visitors.
import { type Element, outline } from '../../../ooxml/xml.js';
import { XmlEditor } from '../../../ooxml/xml-editor.js';
import { Markup } from '../markup.js';

/** A filled part that is being edited. */
export interface OpenStory {
  editor: XmlEditor;
  markup: Markup;
}

/**
 * Called for each element of a part as it ends. `name` is `undefined` unless the element is in Word's own namespace.
 */
export type Visitor = (node: Element, name: string | undefined, ancestors: readonly Element[]) => void;

/** The attribute that marks a paragraph of nothing but merge fields. */
export const LINE_OF_FIELDS = 'inr-line';
/** Word reports a damaged file if one of these elements does not end in a paragraph. */
const ENDS_IN_PARAGRAPH = new Set(['tc', 'hdr', 'ftr', 'txbxContent', 'footnote', 'endnote', 'comment']);
/** A table or a content control without any of these elements is empty. */
const CONTENT = new Set(['p', 'tbl', 'tr', 'tc', 'r', 'sdt', 'customXml', 'altChunk']);

/**
 * Runs the visitors over a filled part. It also mends what filling can leave behind: it removes empty lines of merge
 * fields, empty tables and empty content controls, and adds the paragraphs that Word requires.
 */
export function visitStory(
  xml: string,
  partName: string,
  visitorsFor: (story: OpenStory) => Visitor[],
): { editor: XmlEditor; root: Element } {
  const editor = new XmlEditor(xml);
  let markup: Markup | undefined;
  let visitors: Visitor[] = [];
  const root = outline(xml, partName, (node, ancestors) => {
    if (!markup) {
      markup = new Markup(ancestors[0] ?? node);
      visitors = visitorsFor({ editor, markup });
    }

    const name = markup.nameOf(node);
    if (name === 'p' && LINE_OF_FIELDS in node.attributes) {
      if (isEmptyLine(xml, node, ancestors)) {
        editor.remove(node);
        return false;
      }
      editor.setAttributes(node, { [LINE_OF_FIELDS]: undefined });
    }

    for (const visit of visitors) visit(node, name, ancestors);
    if (isEmptyContainer(node, name)) {
      editor.remove(node);
      return false;
    }
    if (name !== undefined && ENDS_IN_PARAGRAPH.has(name) && lastBlock(node)?.name !== 'p')
      editor.append(node, markup.write('p'));
    // No visitor needs these children again. Dropping them saves memory, since a table may have many thousands of
    // rows.
    if (name === 'p' || name === 'tr') node.children = [];
    return true;
  });
  return { editor, root };
}

/**
 * Whether to remove a line of merge fields. Word's own merge removes one whose fields are all empty. A line just after
 * a table stays, since it keeps that table apart from the next.
 */
function isEmptyLine(xml: string, { innerStart, innerEnd }: Element, ancestors: readonly Element[]): boolean {
  const text = xml.slice(innerStart, innerEnd).replace(/<[^>]*>/g, '');
  const previous = ancestors.at(-1)?.children.at(-1);
  return text.trim() === '' && previous?.name !== 'tbl';
}

/** Whether the element is a table without rows, or a content control without content. */
function isEmptyContainer({ children }: Element, name: string | undefined): boolean {
  if (name === 'tbl') return !children.some((node) => CONTENT.has(node.name));
  const content = name === 'sdt' ? children.find((node) => node.name === 'sdtContent') : undefined;
  return content !== undefined && !holdsContent(content);
}

function holdsContent({ children }: Element): boolean {
  return children.some((node) => CONTENT.has(node.name) || holdsContent(node));
}

/** The last paragraph or table within an element, at any depth, since a content control may enclose it. */
function lastBlock({ children }: Element): Element | undefined {
  for (const node of [...children].reverse()) {
    const block = node.name === 'p' || node.name === 'tbl' ? node : lastBlock(node);
    if (block) return block;
  }
  return undefined;
}
