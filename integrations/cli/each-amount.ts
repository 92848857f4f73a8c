import { once } from 'node:events';
import { CommanderError } from 'commander';
import { fault } from '../../src/errors.js';
import { locate } from '../adapter/errors.js';

const MAX_LINE_LENGTH = 2 ** 16;
const LONE_NUMBER = /^\s*[-+]?[\d,.]+$/;

export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** Prints the result for the arguments, or with none, for each line of standard input. */
export async function printEach(
  words: string[],
  json: unknown,
  run: (text: string) => unknown,
): Promise<void> {
  const show = (text: string): string => (json === 'true' ? JSON.stringify(run(text)) : describe(run(text)));
  if (words.length > 0) {
    // "2.5 lakh" needs no quotes, but "100 200" is two amounts.
    const amounts = words.every((word) => LONE_NUMBER.test(word)) ? words : [words.join(' ')];
    await print(amounts.map((amount) => `${show(amount.trim())}\n`).join(''));
    return;
  }
  if (process.stdin.isTTY)
    throw new CommanderError(2, 'inr.usage', 'Give an amount, or pipe amounts in, one a line.');
  let number = 0;
  for await (const lines of readLines()) {
    let output = '';
    try {
      for (const line of lines) {
        number++;
        // A blank line stays one, so that input and output line up.
        output += `${line.trim() === '' ? (json === 'true' ? 'null' : '') : show(line.trim())}\n`;
      }
    } catch (error) {
      throw locate(error, `line ${number}`);
    } finally {
      await print(output);
    }
  }
}

async function* readLines(): AsyncGenerator<string[]> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let rest = '';
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    decoder ??= new TextDecoder(chunk[0] === 0xff ? 'utf-16le' : chunk[0] === 0xfe ? 'utf-16be' : 'utf-8');
    const lines = (rest + decoder.decode(chunk, { stream: true })).split(/\r?\n|\r(?!$)/);
    rest = lines.pop() ?? '';
    yield lines;
    if (rest.length > MAX_LINE_LENGTH)
      throw fault('too-large', 'A line of the input is too long for an amount');
  }
  if (rest !== '') yield [rest];
}

/** A structured result as `name: value` lines. */
function describe(result: unknown): string {
  if (typeof result !== 'object' || result === null) return String(result);
  const entries = Object.entries(result).flatMap(([name, value]: [string, unknown]) =>
    Array.isArray(value)
      ? (value as { name: string; amount: number }[]).map((charge) => [charge.name, charge.amount])
      : [[name, value]],
  );
  return entries.map((entry) => entry.join(': ')).join('\n');
}
