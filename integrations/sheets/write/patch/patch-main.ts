// The workbook's own part: its defined names, and whether it asks to be recalculated.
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

const BEFORE_NAMES = ['sheets', 'functionGroups', 'externalReferences'];

export function patchMain(
  { main, sheets }: Workbook,
  patched: readonly PatchedSheet[],
  changes: BookChanges | undefined,
  report: Report,
): Iterable<string> {
  const xml = readWholePart(main);
  const root = outline(xml, main.name);
  const edits = editNames(xml, root, patched, changes);
  // A stored total that skipped text is stale once that text is a number.
  if (
    patched.some(({ patcher }) => patcher.hasChangedValues) &&
    sheets.some(({ part }) => holdsFormulas(part))
  ) {
    report({ kind: 'stale-results' });
    edits.push(...askToRecalculate(root));
  }
  return applyEdits(xml, edits);
}

function editNames(
  xml: string,
  root: Element,
  patched: readonly PatchedSheet[],
  changes: BookChanges | undefined,
): Edit[] {
  const list = child(root, 'definedNames');
  const ours = new Map<string, string>();
  for (const { sheet, names } of patched)
    for (const one of names)
      ours.set(`${one.name} ${sheet.position}`, definedName(one, sheet.name, sheet.position, root.prefix));

  const edits = (list?.children ?? []).flatMap((old): Edit[] => {
    const key = `${old.attributes.name ?? ''} ${old.attributes.localSheetId ?? ''}`;
    const replacement = ours.get(key);
    ours.delete(key);
    if (replacement) return [{ start: old.start, end: old.end, text: replacement }];
    if (!changes) return [];
    return [
      { start: old.innerStart, end: old.innerEnd, text: escapeXml(changes.renameColumns(textOf(xml, old))) },
    ];
  });
  const added = [...ours.values()].join('');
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
    if (/<(\w+:)?f[\s>]/.test(carried + piece)) return true;
    carried = piece.slice(-40);
  }
  return false;
}
