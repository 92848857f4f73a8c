import { once } from 'node:events';
import { CommanderError } from 'commander';
import { fault } from '../../src/errors.js';
import { locate } from '../adapter/errors.js';

const MAX_LINE_LENGTH = 2 ** 16;
/** Matches "100" and "-1,200.50". */
const LONE_NUMBER = /^\s*[-+]?[\d,.]+$/;

export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** Prints the result for the arguments, or with none, for each line of standard input. */
export async function printEach(
  words: string[],
  run: (text: string) => unknown,
  asJson = false,
): Promise<void> {
  const show = (text: string): string => (asJson ? JSON.stringify(run(text)) : describe(run(text)));
  if (words.length === 0) return printEachLine(show, asJson ? 'null' : '');
  // "2.5 lakh" needs no quotes, but "100 200" is two amounts.
  const amounts = words.every((word) => LONE_NUMBER.test(word)) ? words : [words.join(' ')];
  await print(amounts.map((amount) => `${show(amount.trim())}\n`).join(''));
}

/** A blank line gives `blank`, so that input and output line up. The results before a bad line are still printed. */
async function printEachLine(show: (text: string) => string, blank: string): Promise<void> {
  if (process.stdin.isTTY)
    throw new CommanderError(2, 'inr.usage', 'Give an amount, or pipe amounts in, one a line.');
  let lineNumber = 0;
  for await (const lines of readLines()) {
    let output = '';
    try {
      for (const line of lines) {
        lineNumber++;
        const text = line.trim();
        output += `${text === '' ? blank : show(text)}\n`;
      }
    } catch (error) {
      throw locate(error, `line ${lineNumber}`);
    } finally {
      await print(output);
    }
  }
}

/** Text from Windows may be UTF-16, which the first byte of its byte-order mark shows. */
function encodingOf([firstByte]: Buffer): string {
  if (firstByte === 0xff) return 'utf-16le';
  return firstByte === 0xfe ? 'utf-16be' : 'utf-8';
}

async function* readLines(): AsyncGenerator<string[]> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let rest = '';
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    // A CR at the very end waits for the next chunk, which may start with its LF.
    const lines = (rest + decoder.decode(chunk, { stream: true })).split(/\r?\n|\r(?!$)/);
    rest = lines.pop() ?? '';
    yield lines;
    if (rest.length > MAX_LINE_LENGTH)
      throw fault('too-large', 'A line of the input is too long for an amount');
  }
  if (rest !== '') yield [rest];
}

/** A structured result as `name: value` lines. The list of `inr charges` gives a line for each charge. */
function describe(result: unknown): string {
  if (typeof result !== 'object' || result === null) return String(result);
  const lines = Object.entries(result).flatMap(([name, value]: [string, unknown]) => {
    if (!Array.isArray(value)) return `${name}: ${String(value)}`;
    return (value as { name: string; amount: number }[]).map((charge) => `${charge.name}: ${charge.amount}`);
  });
  return lines.join('\n');
}
