import { type Element, outline } from '../../../ooxml/xml.js';

/** Which sides of a cell have a line. */
export interface Borders {
  top: boolean;
  bottom: boolean;
  left: boolean;
  right: boolean;
}

/** Reads the borders of each cell style from styles.xml. The result is indexed by the style, the `s` of a cell. */
export function readBorders(stylesXml: string): (Borders | undefined)[] {
  const borders: Borders[] = [];
  const bordersByStyle: (Borders | undefined)[] = [];
  outline(stylesXml, 'the styles', (item, ancestors) => {
    // The path to a side is styleSheet > borders > border > top, and to a style styleSheet > cellXfs > xf.
    const list = ancestors.length === 2 ? ancestors[1]?.name : undefined;
    if (list === 'borders') borders.push(sidesOf(item));
    if (list === 'cellXfs') bordersByStyle.push(borders[Number(item.attributes.borderId ?? 0)]);
    // Only the sides need to stay in the tree, until their `border` is read.
    return ancestors.length === 3;
  });
  return bordersByStyle;
}

function sidesOf({ children }: Element): Borders {
  const hasLine = (side: string): boolean =>
    children.some(({ name, attributes: { style = 'none' } }) => name === side && style !== 'none');
  return { top: hasLine('top'), bottom: hasLine('bottom'), left: hasLine('left'), right: hasLine('right') };
}
