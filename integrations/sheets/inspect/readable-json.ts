/** An object with no other inside it, such as a column of a layout. */
const INNERMOST_OBJECT = /\{\n(?:[^{}[\]"]|"(?:[^"\\]|\\.)*")*\}/g;

/** With each column and each range of rows on one line, so that a person can correct it. */
export function toReadableJson(value: unknown): string {
  const text = JSON.stringify(value, undefined, 2);
  return `${text.replace(INNERMOST_OBJECT, (object) => object.replace(/\n */g, ' '))}\n`;
}
