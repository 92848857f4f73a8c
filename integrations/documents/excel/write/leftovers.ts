// What the template keeps of its old state outside its sheets, and a filled workbook must not.
import type { NewParts } from '../../../ooxml/new-parts.js';
import { applyEdits, child } from '../../../ooxml/xml.js';
import { readArea, writeArea } from '../../../sheets/read/cells/address.js';
import { isSameName } from '../../../sheets/restate/formulas/references.js';
import type { CompiledBook } from '../compile-book.js';
import type { FilledDocument } from '../filled-document.js';

/** The shared strings without those that had tags, which no cell refers to any more. */
export function stringsWithoutTags({ book: { file, strings }, sheets }: CompiledBook): string | undefined {
  const part = file.partOf('sharedStrings');
  const tagged = sheets.flatMap(({ taggedCells }) =>
    taggedCells.filter(({ attributes }) => attributes.t === 's'),
  );
  const unused = new Set(tagged.flatMap(({ stored }) => strings[Number(stored)] ?? []));
  if (!part || unused.size === 0) return undefined;
  const xml = file.textOf(part);
  const edits = Array.from(unused, ({ start, end }) => {
    const [, prefix = ''] = /^<(\w+:)?/.exec(xml.slice(start, end)) ?? [];
    return { start, end, text: `<${prefix}si><${prefix}t/></${prefix}si>` };
  });
  return [...applyEdits(xml, edits)].join('');
}

/** This part lists the cells that have formulas. Excel calls an untrue one damage, and makes a missing one anew. */
export function dropFormulaList({ book }: CompiledBook, parts: NewParts): void {
  const list = book.file.partOf('calcChain');
  if (list) parts.remove(list);
}

/** The file's properties list the names of its sheets, which Excel writes again when it saves. */
export function dropSheetTitles({ book: { file } }: CompiledBook, parts: NewParts): void {
  const properties = file.file.relationshipsOf().find(({ type }) => type === 'extended-properties');
  parts.edit(properties?.target, (editor, root) => {
    for (const one of root.children)
      if (['HeadingPairs', 'TitlesOfParts'].includes(one.name)) editor.remove(one);
  });
}

/** A pivot table over filled rows follows them, and is made anew when the workbook is opened. */
export function renewPivotCaches(document: FilledDocument, parts: NewParts): void {
  const { book, varyingSheets } = document.template;
  for (const { type, target } of book.file.relationships) {
    if (type !== 'pivotCacheDefinition') continue;
    parts.edit(target, (editor, root) => {
      const source = child(child(root, 'cacheSource'), 'worksheetSource');
      const { sheet = '', ref, name } = source?.attributes ?? {};
      const plan = varyingSheets.find((one) => isSameName(one.plan.name, sheet))?.plan;
      if (!source || (!plan && name === undefined)) return;
      editor.writeWithAttributes(root, { refreshOnLoad: '1' });
      if (!plan) return;
      const area = readArea(ref);
      const moved = area && writeArea({ ...area, ...document.rowsOf(plan).span(area) });
      editor.writeWithAttributes(source, { sheet: document.nameOf(plan), ref: moved ?? ref });
    });
  }
}
