import type { OpenStory, Visitor } from './visit.js';

/** The attribute that marks a paragraph of nothing but merge fields. */
export const LINE_OF_FIELDS = 'inr-line';

/** As Word's own merge does, it leaves out such a line where all of its fields are empty. */
export function dropEmptyLines({ editor }: OpenStory): Visitor {
  return (paragraph, name, around) => {
    if (name !== 'p' || !(LINE_OF_FIELDS in paragraph.attributes)) return;
    const text = editor.xml.slice(paragraph.innerStart, paragraph.innerEnd).replace(/<[^>]*>/g, '');
    // Word would join the table before it to a table after it.
    const followsTable = around.at(-1)?.children.at(-1)?.name === 'tbl';
    if (text.trim() === '' && !followsTable) editor.remove(paragraph);
    else editor.setAttributes(paragraph, { [LINE_OF_FIELDS]: undefined });
  };
}
