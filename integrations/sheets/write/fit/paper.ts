/** The id by which a worksheet's `paperSize` names A4. */
export const A4 = '9';

/** The lengths of a paper's sides, in points. */
interface PaperSize {
  short: number;
  long: number;
}

const A4_SIZE: PaperSize = { short: 595, long: 842 };
const LETTER_SIZE: PaperSize = { short: 612, long: 792 };
/** By `paperSize`. Any other paper is taken for A4. */
const SIZES: Partial<Record<string, PaperSize>> = {
  1: LETTER_SIZE,
  3: { short: 792, long: 1224 }, // Tabloid
  5: { short: 612, long: 1008 }, // Legal
  8: { short: 842, long: 1191 }, // A3
  11: { short: 420, long: 595 }, // A5
  14: { short: 612, long: 936 }, // Folio
};

/**
 * The least and the most that a page may be wide, in points. They differ if the sheet names no paper, since it may then
 * be printed on A4 or on Letter.
 */
export function widthsOfPaper(
  paper: string | undefined,
  orientation: string | undefined,
): { least: number; most: number } {
  const sizes = paper === undefined ? [A4_SIZE, LETTER_SIZE] : [SIZES[paper] ?? A4_SIZE];
  const widths = sizes.map(({ short, long }) => (orientation === 'landscape' ? long : short));
  return { least: Math.min(...widths), most: Math.max(...widths) };
}
