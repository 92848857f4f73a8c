/** The number by which a worksheet names the paper. */
export const A4 = '9';

type Sides = [short: number, long: number];

/** In points. */
const A4_SIDES: Sides = [595, 842];
const LETTER_SIDES: Sides = [612, 792];
const OTHER_SIDES: Partial<Record<string, Sides>> = {
  1: LETTER_SIDES,
  3: [792, 1224],
  5: [612, 1008],
  8: [842, 1191],
  11: [420, 595],
  14: [612, 936],
};

/**
 * The least and the most that a page is wide, in points. It knows Letter, Tabloid, Legal, A3, A5 and Folio. Where a
 * sheet names no paper, a reader takes A4 or Letter.
 */
export function widthsOfPaper(paper: string | undefined, isSideways: boolean): [least: number, most: number] {
  const papers = paper === undefined ? [A4_SIDES, LETTER_SIDES] : [OTHER_SIDES[paper] ?? A4_SIDES];
  const widths = papers.map(([short, long]) => (isSideways ? long : short));
  return [Math.min(...widths), Math.max(...widths)];
}
