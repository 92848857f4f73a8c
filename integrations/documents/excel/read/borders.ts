import { type Element, outline } from '../../../ooxml/xml.js';

/** Which sides of a cell have a line. */
export interface Borders {
  top: boolean;
  bottom: boolean;
  left: boolean;
  right: boolean;
}

/** The borders of each cell style, by its index. */
export function readBorders(stylesXml: string): (Borders | undefined)[] {
  const borders: Borders[] = [];
  const ofStyles: (Borders | undefined)[] = [];
  outline(stylesXml, 'the styles', (item, around) => {
    const list = around.length === 2 ? around[1]?.name : undefined;
    if (list === 'borders') borders.push(sidesOf(item));
    if (list === 'cellXfs') ofStyles.push(borders[Number(item.attributes.borderId ?? 0)]);
    return around.length === 3;
  });
  return ofStyles;
}

function sidesOf({ children }: Element): Borders {
  const hasLine = (side: string): boolean =>
    children.some(({ name, attributes: { style = 'none' } }) => name === side && style !== 'none');
  return { top: hasLine('top'), bottom: hasLine('bottom'), left: hasLine('left'), right: hasLine('right') };
}
