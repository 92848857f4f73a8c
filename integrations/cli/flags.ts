import { type Command, Option } from 'commander';
import { type AdapterOptions, readOptions } from '../adapter/options.js';

export interface Flag {
  /** What the help calls the flag's value. A flag without a value is a switch. */
  value?: string;
  help: string;
}

/** Flags by the names of their options, in camel case. */
export type Flags = Record<string, Flag>;

/** The flags of one run, as commander gives them. A switch is text too: see `normaliseArguments`. */
export type GivenFlags = Record<string, unknown>;

export const JSON_FLAG: Flags = { json: { help: 'prints JSON' } };

export function isOn(givenSwitch: unknown): boolean {
  return givenSwitch === 'true';
}

/** Turns "letterCase" into "letter-case". */
export function toKebabCase(name: string): string {
  return name.replace(/(?<=[a-z])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export function addFlags(command: Command, ...groups: Flags[]): Command {
  for (const [name, { value, help }] of groups.flatMap((group) => Object.entries(group))) {
    // A switch may have a value too, as in `--compact=long`.
    const argument = value === undefined ? '[value]' : `<${value}>`;
    command.addOption(new Option(`--${toKebabCase(name)} ${argument}`, help));
  }
  return command;
}

/** Gathers the values of a flag that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Takes the given flags of these groups, and converts their text to options of the right types. */
export function pickOptions(
  given: GivenFlags,
  ...groups: Flags[]
): Omit<AdapterOptions, 'unit'> & Record<string, unknown> {
  const names = groups
    .flatMap((group) => Object.keys(group))
    .map((name) => (name === 'world' ? 'languages' : name));
  return { ...readOptions(Object.fromEntries(names.map((name) => [name, given[name]]))) };
}
