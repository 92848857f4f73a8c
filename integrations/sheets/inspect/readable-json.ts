/** Matches a JSON object of several lines that holds no other object or array, such as a column of a layout. */
const INNERMOST_OBJECT = /\{\n(?:[^{}[\]"]|"(?:[^"\\]|\\.)*")*\}/g;

/** JSON with each column and each range of rows on one line, so that a person can correct it. */
export function toReadableJson(value: unknown): string {
  const text = JSON.stringify(value, undefined, 2);
  return `${text.replace(INNERMOST_OBJECT, (object) => object.replace(/\n */g, ' '))}\n`;
}
