import type { ConditionalRule } from '../../../formulas/spreadsheet/conditional-formats.js';
import { element, escapeXml } from '../../../ooxml/xml.js';
import { type Area, cellAddress, writeArea } from '../../read/cells/address.js';
import type { Styles } from '../../read/xlsx/styles.js';

/** More separate ranges than this make a spreadsheet slow to open. */
export const MAX_RUNS = 5000;

/** Writes a sheet's conditional number formats. Each rule ranks below those before it, starting after `priority`. */
export class RuleWriter {
  constructor(
    private readonly styles: Styles,
    private readonly prefix: string,
    private priority: number,
  ) {}

  /** One `conditionalFormatting` element. `rulesFor` gets the first cell of the areas. */
  write(areas: readonly Area[], rulesFor: (cell: string) => ConditionalRule[]): string {
    const { styles, prefix } = this;
    const { top, left } = areas[0] as Area;
    const rules = rulesFor(cellAddress({ row: top, column: left })).map(({ formulae, style }) => {
      this.priority++;
      return element(
        `${prefix}cfRule`,
        { type: 'expression', dxfId: styles.conditional(style.numFmt), priority: String(this.priority) },
        element(`${prefix}formula`, {}, escapeXml(formulae[0])),
      );
    });
    return element(
      `${prefix}conditionalFormatting`,
      { sqref: areas.map(writeArea).join(' ') },
      rules.join(''),
    );
  }
}
