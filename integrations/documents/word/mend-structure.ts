import { amend, applyEdits, type Edit, type Element, outline } from '../../ooxml/xml.js';

/** Word takes a document for damaged where one of these does not end in a paragraph. */
const ENDS_IN_PARAGRAPH = ['tc', 'hdr', 'ftr', 'txbxContent', 'footnote', 'endnote'];
/** Far above the numbers that Word gives to drawings. */
const FIRST_FREE_ID = 2_000_000_000;

/** Mends what blocks can leave behind: a table without rows, a cell without a paragraph, and drawings with one id. */
export function mendStructure(xml: string, partName: string): string {
  const edits: Edit[] = [];
  const drawings = new Set<string | undefined>();
  outline(xml, partName, (element, around) => {
    const { name, prefix, attributes, start, end, children } = element;
    if (name === 'docPr') {
      if (drawings.has(attributes.id))
        edits.push(...amend(element, { id: String(FIRST_FREE_ID + edits.length) }));
      drawings.add(attributes.id);
    }
    if (prefix !== around[0]?.prefix && around.length > 0) return false;
    if (name === 'tbl' && children.length === 0) {
      edits.push({ start, end, text: '' });
      return false;
    }
    if (ENDS_IN_PARAGRAPH.includes(name) && lastBlock(element)?.name !== 'p')
      edits.push(...amend(element, {}, `<${prefix}p/>`));
    return ['p', 'tbl', 'tr'].includes(name) || children.length > 0;
  });
  return [...applyEdits(xml, edits)].join('');
}

/** A content control may stand around it. */
function lastBlock({ children }: Element): Element | undefined {
  const last = children.at(-1);
  return !last || last.name === 'p' || last.name === 'tbl' ? last : lastBlock(last);
}
