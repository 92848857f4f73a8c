// Excel writes a character that XML forbids as its code in hex, such as `_x001F_`.
import { escapeXml } from './xml.js';

/** Matches "_x001F_". */
const ESCAPE = /_x([\da-f]{4})_/gi;
/**
 * Matches a character that needs an escape: a control character other than a tab or a line feed, U+FFFE, U+FFFF, or
 * the first underscore of text such as "_x0041_", which would otherwise be read as an escape.
 */
const NEEDS_ESCAPE = /_(?=x[\dA-Fa-f]{4}_)|[^\t\n -\ufffd]/g;

/** Replaces Excel's escapes with their characters. The XML parser has decoded the entities already. */
export function decodeCellText(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(ESCAPE, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** Escapes a cell's text both for Excel and for XML. */
export function encodeCellText(text: string): string {
  return escapeXml(text.replace(NEEDS_ESCAPE, toEscape));
}

function toEscape(character: string): string {
  const hex = character.charCodeAt(0).toString(16).toUpperCase();
  return `_x${hex.padStart(4, '0')}_`;
}
