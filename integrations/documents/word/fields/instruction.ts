/** What a field's code says: `MERGEFIELD Amount \# ,0.00`. */
export interface Instruction {
  /** In capitals, such as `MERGEFIELD` or `IF`. */
  type: string;
  /** What follows the type. For a merge field, its name. */
  name: string;
  /** Each switch's letter or sign, with its argument. */
  switches: [sign: string, argument: string][];
}

/** Matches a switch, a text in quotation marks, or a word. */
const TOKEN = /\\([#@*!a-z])|["“”]((?:\\["\\]|[^"“”])*)["“”]?|([^\s"“”\\]+)/gi;

export function readInstruction(code: string): Instruction {
  const words: string[] = [];
  const switches: Instruction['switches'] = [];
  for (const [, sign, quoted, word = ''] of code.matchAll(TOKEN)) {
    const last = switches.at(-1);
    const text = quoted?.replace(/\\(["\\])/g, '$1') ?? word;
    if (sign) switches.push([sign.toLowerCase(), '']);
    else if (!last) words.push(text);
    else last[1] = last[1] === '' ? text : `${last[1]} ${text}`;
  }
  const [type = '', ...name] = words;
  return { type: type.startsWith('=') ? '=' : type.toUpperCase(), name: name.join(' '), switches };
}

/** The column that a merge field names. Word writes `Due_Date` for "Due Date", and drops most other signs. */
export function columnOfField(name: string, columns: readonly string[]): string | undefined {
  if (columns.includes(name)) return name;
  const finders = [
    (column: string) => column.replace(/ /g, '_') === name,
    (column: string) => column.replace(/ /g, '_').toLowerCase() === name.toLowerCase(),
    (column: string) => asWordNames(column) === name.toLowerCase(),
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

/** Word cuts a longer name short. */
const MAX_NAME_LENGTH = 40;

function asWordNames(column: string): string {
  return column
    .toLowerCase()
    .replace(/ /g, '_')
    .replace(/[^\p{L}\p{M}\p{N}_]/gu, '');
}

function lettersOf(name: string): string {
  return asWordNames(name).replace(/_/g, '');
}
