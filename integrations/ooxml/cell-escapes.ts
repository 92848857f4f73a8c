import { escapeXml } from './xml.js';

/** Cell text holds characters that XML forbids as `_x001F_`. */
export function decodeCellText(text: string): string {
  return text.includes('_x')
    ? text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    : text;
}

export function encodeCellText(text: string): string {
  const toCode = (sign: string): string =>
    `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return escapeXml(text.replace(/_(?=x[\dA-Fa-f]{4}_)|[^\t\n -\ufffd]/g, toCode));
}
