import type { Cut } from '../../tags/find-tags.js';
import type { Piece } from '../../tags/tag.js';

/** Parts the text of each run at its tags. A tag that lies over several runs belongs to the first. */
export function cutRuns(runs: readonly { text: string }[], cuts: readonly Cut[]): Piece[][] {
  let runStart = 0;
  return runs.map(({ text }) => {
    const start = runStart;
    const end = (runStart += text.length);
    const pieces: Piece[] = [];
    let done = start;
    for (const cut of cuts) {
      if (cut.end <= start || cut.start >= end) continue;
      if (cut.start >= start) pieces.push(text.slice(done - start, cut.start - start), cut.tag ?? '');
      done = cut.end;
    }
    pieces.push(text.slice(done - start));
    return pieces.filter((piece) => piece !== '');
  });
}
