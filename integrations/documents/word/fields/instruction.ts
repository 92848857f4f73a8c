/** A field's code, parsed. An example of a code is `MERGEFIELD Amount \# ,0.00`. */
export interface Instruction {
  /** The first word in capitals, such as `MERGEFIELD` or `IF`. It is "=" for a formula. */
  type: string;
  /** What follows the type. For a merge field, its name. */
  name: string;
  switches: FieldSwitch[];
}

/** In `\# ,0.00`, the sign is "#" and the argument is ",0.00". A sign that is a letter is in lower case. */
interface FieldSwitch {
  sign: string;
  argument: string;
}

/** Matches a switch such as `\*`, a text in quotation marks such as `"d MMMM"`, or a word. */
const TOKEN = /\\([#@*!a-z])|["“”]((?:\\["\\]|[^"“”])*)["“”]?|([^\s"“”\\]+)/gi;

/** Word cuts a longer field name to this length. */
const MAX_NAME_LENGTH = 40;

export function readInstruction(code: string): Instruction {
  const words: string[] = [];
  const switches: FieldSwitch[] = [];
  for (const [, sign, quoted, word = ''] of code.matchAll(TOKEN)) {
    const last = switches.at(-1);
    const text = quoted?.replace(/\\(["\\])/g, '$1') ?? word;
    if (sign) switches.push({ sign: sign.toLowerCase(), argument: '' });
    else if (!last) words.push(text);
    else last.argument = last.argument === '' ? text : `${last.argument} ${text}`;
  }
  const [type = '', ...name] = words;
  return { type: type.startsWith('=') ? '=' : type.toUpperCase(), name: name.join(' '), switches };
}

/** The column that a merge field names. Word writes `Due_Date` for "Due Date", and drops most other signs. */
export function columnOfField(name: string, columns: readonly string[]): string | undefined {
  if (columns.includes(name)) return name;
  // From the strictest match to the loosest. Word may also put "M_" before a name.
  const finders = [
    (column: string) => column.replace(/ /g, '_') === name,
    (column: string) => column.replace(/ /g, '_').toLowerCase() === name.toLowerCase(),
    (column: string) => toFieldName(column) === name.toLowerCase(),
    (column: string) => lettersOf(column) !== '' && lettersOf(column) === lettersOf(name.replace(/^M_/, '')),
    (column: string) => name.length === MAX_NAME_LENGTH && lettersOf(column).startsWith(lettersOf(name)),
  ];
  for (const isMeant of finders) {
    const found = columns.filter(isMeant);
    // "Rate" and "Rate %" may both fit, and a guess between them could print the wrong one.
    if (found.length > 0) return found.length === 1 ? found[0] : undefined;
  }
  return undefined;
}

/** A column's name as Word spells it in a field, in lower case: "Due Date (Rs.)" gives "due_date_rs". */
function toFieldName(column: string): string {
  return column
    .toLowerCase()
    .replace(/ /g, '_')
    .replace(/[^\p{L}\p{M}\p{N}_]/gu, '');
}

function lettersOf(name: string): string {
  return toFieldName(name).replace(/_/g, '');
}
