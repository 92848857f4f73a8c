import type { Cut } from '../../tags/find-tags.js';
import type { Piece } from '../../tags/tag.js';

/**
 * Splits each run of text into plain text and tags. The positions in `cuts` count through the joined text of all
 * runs. A tag that lies over several runs is given to the first.
 */
export function cutRuns(runs: readonly { text: string }[], cuts: readonly Cut[]): Piece[][] {
  let end = 0;
  return runs.map(({ text }) => {
    const start = end;
    end += text.length;

    const pieces: Piece[] = [];
    let position = start;
    for (const cut of cuts) {
      if (cut.end <= start || cut.start >= end) continue;
      if (cut.start >= start) pieces.push(text.slice(position - start, cut.start - start), cut.tag ?? '');
      position = cut.end;
    }
    pieces.push(text.slice(position - start));
    return pieces.filter((piece) => piece !== '');
  });
}
