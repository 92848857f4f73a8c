export interface Font {
  name: string;
  /** In points. */
  size: number;
  isBold: boolean;
}

export const USUAL_FONT: Font = { name: 'Calibri', size: 11, isBold: false };

/** Matches `<b/>` and `<x:b val="1"/>`. */
const BOLD = /<(\w+:)?b(\s+val=["'](1|true)["'])?\s*\/?>/;
/** Matches `<sz val="11"/>`. */
const SIZE = /<(?:\w+:)?sz\s+val=["']([\d.]+)/;
/** Matches `<name val="Arial"/>`. */
const NAME = /<(?:\w+:)?name\s+val=["']([^"']*)/;

export function readFont(xml: string): Font {
  return {
    name: NAME.exec(xml)?.[1] ?? USUAL_FONT.name,
    size: Number(SIZE.exec(xml)?.[1]) || USUAL_FONT.size,
    isBold: BOLD.test(xml),
  };
}
