// The styles that a new workbook starts with.
import { MAIN_NAMESPACE } from '../../read/xlsx/styles.js';

/** The indexes of the three cell styles in `cellXfs` below. */
export const PLAIN_STYLE = '0';
export const BOLD_STYLE = '1';
export const HEADER_STYLE = '2';

const FONT = '<sz val="11"/><name val="Calibri"/><family val="2"/>';

/** Cells stand at the top of their row, so that an amount is level with the first line of its narration. */
export const HOUSE_STYLES = `<styleSheet xmlns="${MAIN_NAMESPACE}">
<fonts count="2"><font>${FONT}</font><font><b/>${FONT}</font></fonts>
<fills count="3">
<fill><patternFill patternType="none"/></fill>
<fill><patternFill patternType="gray125"/></fill>
<fill><patternFill patternType="solid"><fgColor rgb="FFEDEDED"/></patternFill></fill>
</fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"><alignment vertical="top"/></xf></cellStyleXfs>
<cellXfs count="3">
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"><alignment vertical="top"/></xf>
<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"><alignment vertical="top"/></xf>
<xf numFmtId="0" fontId="1" fillId="2" borderId="0" xfId="0" applyFont="1" applyFill="1" applyAlignment="1">
<alignment vertical="top" wrapText="1"/></xf>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`.replaceAll('\n', '');
