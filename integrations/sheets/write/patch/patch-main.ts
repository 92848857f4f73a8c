// Patches xl/workbook.xml: its defined names, and whether it asks to be recalculated.
import { readPart, readWholePart } from '../../../ooxml/part-text.js';
import type { Part } from '../../../ooxml/unpack.js';
import {
  amend,
  applyEdits,
  child,
  type Edit,
  type Element,
  element,
  escapeXml,
  insertAfter,
  outline,
  textOf,
} from '../../../ooxml/xml.js';
import type { Report } from '../../notes.js';
import type { Workbook } from '../../read/xlsx/workbook.js';
import type { BookChanges } from '../changes.js';
import { definedName } from '../xlsx/defined-names.js';
import type { PatchedSheet } from './patch-sheet.js';

/** The children of a workbook that come just before `definedNames`, in the order that the schema requires. */
const BEFORE_NAMES = ['sheets', 'functionGroups', 'externalReferences'];
/** Matches `<f>` and `<x:f `. */
const FORMULA_TAG = /<(\w+:)?f[\s>]/;
/** This much of each piece of XML is searched again with the next, in case a tag is split between the two. */
const OVERLAP = 40;

export function patchMain(
  { main, sheets }: Workbook,
  patched: readonly PatchedSheet[],
  changes: BookChanges | undefined,
  report: Report,
): Iterable<string> {
  const xml = readWholePart(main);
  const root = outline(xml, main.name);
  const edits = editNames(xml, root, patched, changes);

  // SUM skips text, so its stored result is out of date once that text has become a number.
  const hasChangedValues = patched.some(({ patcher }) => patcher.hasChangedValues);
  if (hasChangedValues && sheets.some(({ part }) => holdsFormulas(part))) {
    report({ kind: 'stale-results' });
    edits.push(...askToRecalculate(root));
  }
  return applyEdits(xml, edits);
}

/** Replaces or adds the names of the patched sheets, and renames table columns in the formulas of the other names. */
function editNames(
  xml: string,
  root: Element,
  patched: readonly PatchedSheet[],
  changes: BookChanges | undefined,
): Edit[] {
  const list = child(root, 'definedNames');
  // The XML of each new name, by that name and its sheet. A name leaves the map when it replaces an old one.
  const newNames = new Map<string, string>();
  for (const { sheet, names } of patched)
    for (const one of names)
      newNames.set(
        `${one.name} ${sheet.position}`,
        definedName(one, sheet.name, sheet.position, root.prefix),
      );

  const edits = (list?.children ?? []).flatMap((old): Edit[] => {
    const key = `${old.attributes.name ?? ''} ${old.attributes.localSheetId ?? ''}`;
    const replacement = newNames.get(key);
    newNames.delete(key);
    if (replacement) return [{ start: old.start, end: old.end, text: replacement }];
    if (!changes) return [];
    return [
      { start: old.innerStart, end: old.innerEnd, text: escapeXml(changes.renameColumns(textOf(xml, old))) },
    ];
  });

  const added = [...newNames.values()].join('');
  if (added === '') return edits;
  if (list) return [...edits, ...amend(list, {}, added)];
  return [insertAfter(root, BEFORE_NAMES, element(`${root.prefix}definedNames`, {}, added))];
}

export function askToRecalculate(root: Element): Edit[] {
  const settings = child(root, 'calcPr');
  const attributes = { fullCalcOnLoad: '1' };
  if (settings) return amend(settings, attributes);
  return [insertAfter(root, [...BEFORE_NAMES, 'definedNames'], element(`${root.prefix}calcPr`, attributes))];
}

function holdsFormulas(part: Part): boolean {
  let carried = '';
  for (const piece of readPart(part)) {
    if (FORMULA_TAG.test(carried + piece)) return true;
    carried = piece.slice(-OVERLAP);
  }
  return false;
}
