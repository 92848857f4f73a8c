// A bookmark, a comment or a tracked move has a start mark and an end mark, and a block may repeat or drop either
// one. This visitor pairs the marks, gives each pair a unique id, and removes the marks that have no partner.
import type { Element } from '../../../ooxml/xml.js';
import type { Ids } from './ids.js';
import type { OpenStory, Visitor } from './visit.js';

/** Matches `bookmarkStart`, `commentRangeEnd` and `moveToRangeStart`. */
const RANGE_MARK = /^(bookmark|perm|\w+Range)(?:Start|End)$/;

interface Range {
  start: Element;
  end?: Element;
}

/** Copies a comment and returns the copy's id, or `undefined` if the template has no such comment. */
export type CopyComment = (id: string) => string | undefined;

export function pairRanges({ editor, markup }: OpenStory, ids: Ids, copyComment: CopyComment): Visitor {
  const open = new Map<string, Range>();
  const idKey = markup.key('id');

  /** Gives the marks this id, or removes them if it is `undefined`. */
  function setIdOrRemove(marks: readonly (Element | undefined)[], id: string | undefined): void {
    for (const mark of marks) {
      if (!mark) continue;
      if (id === undefined) editor.remove(mark);
      else if (mark.attributes[idKey] !== id) editor.setAttributes(mark, { [idKey]: id });
    }
  }

  function visitStart(mark: Element, kind: string): void {
    const key = `${kind} ${mark.attributes[idKey] ?? ''}`;
    if (open.has(key)) editor.remove(mark);
    else open.set(key, { start: mark });
  }

  function visitEnd(mark: Element, kind: string): void {
    const id = mark.attributes[idKey] ?? '';
    const key = `${kind} ${id}`;
    const range = open.get(key);
    if (!range || range.end) {
      editor.remove(mark);
      return;
    }
    if (kind === 'commentRange') {
      // A comment's range stays open until its reference, which decides its id.
      range.end = mark;
      return;
    }

    open.delete(key);
    // A name can stand for only one place, so later copies of a named range are removed.
    const name = markup.get(range.start, 'name');
    const isRepeated = name !== undefined && !ids.isFirst(`${kind} name`, name);
    setIdOrRemove([range.start, mark], isRepeated ? undefined : ids.claim(kind, id));
  }

  function visitReference(reference: Element): void {
    const id = reference.attributes[idKey] ?? '';
    const range = open.get(`commentRange ${id}`);
    open.delete(`commentRange ${id}`);
    const copy = copyComment(id);
    setIdOrRemove([reference], copy);
    const isWhole = range?.end !== undefined;
    setIdOrRemove([range?.start, range?.end], isWhole ? copy : undefined);
  }

  function removeUnpaired(): void {
    for (const { start, end } of open.values()) setIdOrRemove([start, end], undefined);
  }

  return (node, name = '', ancestors) => {
    // This runs for every element, so a cheap test comes before the pattern.
    const mayBeMark = name.endsWith('Start') || name.endsWith('End');
    const kind = mayBeMark ? RANGE_MARK.exec(name)?.[1] : undefined;
    const isRoot = ancestors.length === 0;
    if (kind && name.endsWith('Start')) visitStart(node, kind);
    else if (kind) visitEnd(node, kind);
    else if (name === 'commentReference') visitReference(node);
    else if (isRoot) removeUnpaired();
  };
}
