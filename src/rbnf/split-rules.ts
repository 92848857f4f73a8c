import { quote, syntaxError } from '../errors.js';

/** One rule as it stands in the text. */
export interface RuleSource {
  /** What stands before the colon, such as "100" or "-x". */
  descriptor: string | undefined;
  /** What stands after the colon. */
  body: string;
  /** Throws the error for a fault in this rule, with its place. */
  fail: (problem: string) => never;
}

/** Cuts rule text into rules, by the name of their rule set. Rules before any name form `%default`. */
export function splitRules(text: string): Map<string, RuleSource[]> {
  const sets = new Map<string, RuleSource[]>();
  let current: RuleSource[] | undefined;
  let end = -1;
  for (const statement of text.split(';')) {
    end += statement.length + 1;
    let rest = trimStart(statement);
    const isAfterLastRule = rest === '' && end === text.length && current !== undefined;
    if (isAfterLastRule) break;

    // This matches the "%cardinal:" that starts a rule set.
    const name = /^(%[^\s:]+)\s*:/.exec(rest);
    if (name) rest = trimStart(rest.slice(name[0].length));
    const index = end - rest.length;
    const fail = (problem: string): never => {
      const line = text.slice(0, index).split('\n').length;
      throw syntaxError('invalid-rules', `${problem}, in the rule ${quote(rest)} on line ${line}`, index);
    };
    if (rest.startsWith('%') || text.trim() === '') fail('Expected a rule');
    if (name || !current) {
      const setName = name?.[1] ?? '%default';
      if (sets.has(setName)) fail(`${setName} is defined twice`);
      current = [];
      sets.set(setName, current);
    }

    const colon = rest.indexOf(':');
    const body = trimStart(rest.slice(colon + 1));
    current.push({
      descriptor: colon < 0 ? undefined : rest.slice(0, colon),
      // An apostrophe in front only protects the white space after it.
      body: body.replace(/^'/, ''),
      fail,
    });
  }
  return sets;
}

/** Trims what ICU counts as white space, which leaves a no-break space alone. */
function trimStart(text: string): string {
  return text.replace(/^\p{Pattern_White_Space}+/u, '');
}
