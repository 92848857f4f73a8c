// Clears what a workbook stores about its sheets in other parts, and which is out of date once they are filled.
import type { NewParts } from '../../../ooxml/new-parts.js';
import { applyEdits, child } from '../../../ooxml/xml.js';
import { readArea, writeArea } from '../../../sheets/read/cells/address.js';
import { isSameName } from '../../../sheets/restate/formulas/references.js';
import type { CompiledBook } from '../compile-book.js';
import type { FilledDocument } from '../filled-document.js';

/**
 * Empties the shared strings that had tags, which no cell refers to any more. They keep their places, since cells
 * refer to strings by index. Returns the new XML, or `undefined` if nothing changes.
 */
export function stringsWithoutTags({ book: { file, strings }, sheets }: CompiledBook): string | undefined {
  const part = file.partOf('sharedStrings');
  const tagged = sheets.flatMap(({ taggedCells }) =>
    taggedCells.filter(({ attributes }) => attributes.t === 's'),
  );
  const unused = new Set(tagged.flatMap(({ stored }) => strings[Number(stored)] ?? []));
  if (!part || unused.size === 0) return undefined;

  const xml = file.textOf(part);
  const edits = Array.from(unused, ({ start, end }) => {
    // Matches the `<x:` of `<x:si>`.
    const [, prefix = ''] = /^<(\w+:)?/.exec(xml.slice(start, end)) ?? [];
    return { start, end, text: `<${prefix}si><${prefix}t/></${prefix}si>` };
  });
  return [...applyEdits(xml, edits)].join('');
}

/**
 * Removes the list of the cells that have formulas. Excel reports a wrong list as damage, but rebuilds a missing
 * one.
 */
export function dropFormulaList({ book }: CompiledBook, parts: NewParts): void {
  const list = book.file.partOf('calcChain');
  if (list) parts.remove(list);
}

/** Removes the names of the sheets from the file's properties. Excel writes them again when it saves. */
export function dropSheetTitles({ book: { file } }: CompiledBook, parts: NewParts): void {
  const properties = file.file.relationshipsOf().find(({ type }) => type === 'extended-properties');
  parts.edit(properties?.target, (editor, root) => {
    for (const node of root.children)
      if (['HeadingPairs', 'TitlesOfParts'].includes(node.name)) editor.remove(node);
  });
}

/**
 * Marks each pivot table whose source may have been filled to be refreshed on opening, and moves its source
 * range. The source is either a range of a sheet, or a table or defined name.
 */
export function renewPivotCaches(document: FilledDocument, parts: NewParts): void {
  const { book, varyingSheets } = document.template;
  for (const { type, target } of book.file.relationships) {
    if (type !== 'pivotCacheDefinition') continue;
    parts.edit(target, (editor, root) => {
      const source = child(child(root, 'cacheSource'), 'worksheetSource');
      const { sheet = '', ref, name } = source?.attributes ?? {};
      const plan = varyingSheets.find((varying) => isSameName(varying.plan.name, sheet))?.plan;
      if (!source || (!plan && name === undefined)) return;

      editor.writeWithAttributes(root, { refreshOnLoad: '1' });
      if (!plan) return;
      const area = readArea(ref);
      const moved = area && writeArea({ ...area, ...document.rowsOf(plan).span(area) });
      editor.writeWithAttributes(source, { sheet: document.nameOf(plan), ref: moved ?? ref });
    });
  }
}
