// A client for as much of Chrome's DevTools protocol as printing needs. It talks over the pipes that
// `--remote-debugging-pipe` opens, so no port is opened. Each message is JSON that ends in a NUL character.
import { EventEmitter } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import { fault } from '../../../src/errors.js';
import { TIMEOUT_SECONDS, type RunningProgram } from './programs.js';

/** An answer to a command, which has the command's `id`, or an event, which has a `method`. */
interface Message {
  id?: number;
  method?: string;
  params?: unknown;
  result?: unknown;
  error?: { message: string };
}

export interface DevTools {
  /** Sends a command, to one tab if `sessionId` is given, and waits for its result. */
  send<Result>(method: string, params?: object, sessionId?: string): Promise<Result>;
  /** Waits for the next event of this name. */
  next(method: string): Promise<unknown>;
  events: EventEmitter;
}

/** The browser reads commands from this file descriptor, and writes to the next. */
const COMMAND_PIPE = 3;
const MESSAGE_PIPE = 4;

export function connect({ child, ended }: RunningProgram): DevTools {
  const toBrowser = child.stdio[COMMAND_PIPE] as Writable;
  const fromBrowser = child.stdio[MESSAGE_PIPE] as Readable;
  // A broken pipe means that the browser has ended, which `ended` reports.
  for (const pipe of [toBrowser, fromBrowser]) pipe.on('error', () => undefined);

  const events = new EventEmitter();
  events.setMaxListeners(0);
  // An event is emitted under its name, and an answer under the id of its command.
  onEachMessage(fromBrowser, (message) => {
    events.emit(message.method ?? String(message.id), message.params ?? message);
  });

  let lastId = 0;
  let stoppedError: Error | undefined;
  void ended.then((log) => {
    stoppedError = fault('print-failed', `The browser stopped. ${log}`.trim());
    events.emit('end', stoppedError);
  });

  /** Waits for an event or an answer. It fails if the browser stops first, or takes too long. */
  function next<Value>(name: string): Promise<Value> {
    return new Promise<Value>((resolve, reject) => {
      const settle = (value: Value | Error): void => {
        clearTimeout(timer);
        events.off(name, settle).off('end', settle);
        if (value instanceof Error) reject(value);
        else resolve(value);
      };
      const timer = setTimeout(() => {
        settle(fault('print-failed', `The browser gave no answer in ${TIMEOUT_SECONDS} seconds.`));
      }, TIMEOUT_SECONDS * 1000);
      events.on(name, settle).on('end', settle);
      if (stoppedError) settle(stoppedError);
    });
  }

  async function send<Result>(method: string, params = {}, sessionId?: string): Promise<Result> {
    lastId++;
    const answer = next<Message>(String(lastId));
    toBrowser.write(`${JSON.stringify({ id: lastId, method, params, sessionId })}\0`);
    const { result, error } = await answer;
    if (error) throw fault('print-failed', `The browser could not print: ${error.message}`);
    return result as Result;
  }

  return { send, next, events };
}

/** Cuts a stream into messages. A piece of it may hold several, and may end in the middle of one. */
function onEachMessage(stream: Readable, handle: (message: Message) => void): void {
  let unfinished = '';
  stream.setEncoding('utf8').on('data', (piece: string) => {
    const texts = piece.split('\0');
    texts[0] = unfinished + (texts[0] ?? '');
    unfinished = texts.pop() ?? '';
    for (const text of texts) handle(JSON.parse(text) as Message);
  });
}
