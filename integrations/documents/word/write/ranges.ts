// A bookmark, a comment or a tracked move has a start and an end, and a block may repeat or drop either one.
import type { Element } from '../../../ooxml/xml.js';
import type { Ids } from './ids.js';
import type { OpenStory, Visitor } from './visit.js';

/** Matches `bookmarkStart`, `commentRangeEnd` and `moveToRangeStart`. */
const RANGE_MARK = /^(bookmark|perm|\w+Range)(Start|End)$/;

interface Range {
  start: Element;
  end?: Element;
}

/** Gives the id of a new copy of a comment, or `undefined` where the template lacks it. */
export type CopyComment = (id: string) => string | undefined;

export function pairRanges({ editor, markup }: OpenStory, ids: Ids, copyComment: CopyComment): Visitor {
  const open = new Map<string, Range>();
  const idKey = markup.key('id');

  function settle(marks: readonly (Element | undefined)[], id: string | undefined): void {
    for (const mark of marks) {
      if (mark && id === undefined) editor.remove(mark);
      else if (mark && mark.attributes[idKey] !== id) editor.setAttributes(mark, { [idKey]: id });
    }
  }

  function visitMark(mark: Element, kind: string, isStart: boolean): void {
    const id = mark.attributes[idKey] ?? '';
    const key = `${kind} ${id}`;
    const range = open.get(key);
    if (isStart && !range) open.set(key, { start: mark });
    else if (isStart || !range || range.end) editor.remove(mark);
    // A comment's range waits for its reference.
    else if (kind === 'commentRange') range.end = mark;
    else {
      open.delete(key);
      // A name can stand for one place only, so later copies of a named range go.
      const name = markup.get(range.start, 'name');
      const isRepeated = name !== undefined && !ids.isFirst(`${kind} name`, name);
      settle([range.start, mark], isRepeated ? undefined : ids.claim(kind, id));
    }
  }

  function visitReference(reference: Element): void {
    const id = reference.attributes[idKey] ?? '';
    const range = open.get(`commentRange ${id}`);
    open.delete(`commentRange ${id}`);
    const copy = copyComment(id);
    settle([reference], copy);
    const isWhole = range?.end !== undefined;
    settle([range?.start, range?.end], isWhole ? copy : undefined);
  }

  return (one, name = '', around) => {
    const [, kind, side] =
      name.endsWith('Start') || name.endsWith('End') ? (RANGE_MARK.exec(name) ?? []) : [];
    if (kind) visitMark(one, kind, side === 'Start');
    else if (name === 'commentReference') visitReference(one);
    else if (around.length === 0) for (const { start, end } of open.values()) settle([start, end], undefined);
  };
}
