/** The number by which a worksheet names the paper. */
export const A4 = '9';

type Sides = [short: number, long: number];

/** In points. */
const A4_SIDES: Sides = [595, 842];
const OTHER_SIDES: Partial<Record<string, Sides>> = {
  1: [612, 792],
  3: [792, 1224],
  5: [612, 1008],
  8: [842, 1191],
  11: [420, 595],
  14: [612, 936],
};

/** In points. It knows Letter, Tabloid, Legal, A3, A5 and Folio, and takes any other for A4. */
export function widthOfPaper(paper: string, isSideways: boolean): number {
  const [short, long] = OTHER_SIDES[paper] ?? A4_SIDES;
  return isSideways ? long : short;
}
