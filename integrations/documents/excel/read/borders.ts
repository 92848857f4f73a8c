import { type Element, outline } from '../../../ooxml/xml.js';

/** Which upright sides of a cell have a line. */
export interface Borders {
  left: boolean;
  right: boolean;
}

/** The borders of each cell style, by its index. */
export function readBorders(stylesXml: string): (Borders | undefined)[] {
  const borders: Borders[] = [];
  const ofStyles: (Borders | undefined)[] = [];
  outline(stylesXml, 'the styles', (item, around) => {
    const list = around.length === 2 ? around[1]?.name : undefined;
    if (list === 'borders') borders.push({ left: hasLine(item, 'left'), right: hasLine(item, 'right') });
    if (list === 'cellXfs') ofStyles.push(borders[Number(item.attributes.borderId ?? 0)]);
    return around.length === 3;
  });
  return ofStyles;
}

function hasLine(border: Element, side: string): boolean {
  return border.children.some(
    ({ name, attributes: { style = 'none' } }) => name === side && style !== 'none',
  );
}
