// As much of the DevTools protocol as printing needs, over the browser's pipe. No port is opened.
import { EventEmitter } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import { fault } from '../../../src/errors.js';
import { PATIENCE_SECONDS, type Running } from './programs.js';

interface Message {
  id?: number;
  method?: string;
  params?: unknown;
  result?: unknown;
  error?: { message: string };
}

export interface DevTools {
  send<Result>(method: string, params?: object, sessionId?: string): Promise<Result>;
  /** The next event of this name. */
  next(method: string): Promise<unknown>;
  events: EventEmitter;
}

export function connect({ child, ended }: Running): DevTools {
  const [input, output] = [child.stdio[3] as Writable, child.stdio[4] as Readable];
  const events = new EventEmitter();
  let [lastId, pending] = [0, ''];
  let end: Error | undefined;
  // A broken pipe means that the browser has ended, which `ended` reports.
  for (const pipe of [input, output]) pipe.on('error', () => undefined);
  output.setEncoding('utf8').on('data', (piece: string) => {
    const texts = piece.split('\0');
    texts[0] = pending + (texts[0] ?? '');
    pending = texts.pop() ?? '';
    for (const message of texts.map((text) => JSON.parse(text) as Message))
      events.emit(message.method ?? String(message.id), message.params ?? message);
  });
  void ended.then((log) =>
    events.emit('end', (end = fault('print-failed', `The browser stopped. ${log}`.trim()))),
  );
  events.setMaxListeners(0);

  function next<Value>(name: string): Promise<Value> {
    return new Promise<Value>((resolve, reject) => {
      const settle = (value: Value | Error): void => {
        clearTimeout(timer);
        events.off(name, settle).off('end', settle);
        if (value instanceof Error) reject(value);
        else resolve(value);
      };
      const timer = setTimeout(() => {
        settle(fault('print-failed', `The browser gave no answer in ${PATIENCE_SECONDS} seconds.`));
      }, PATIENCE_SECONDS * 1000);
      events.on(name, settle).on('end', settle);
      if (end) settle(end);
    });
  }

  async function send<Result>(method: string, params = {}, sessionId?: string): Promise<Result> {
    const answer = next<Message>(String(++lastId));
    input.write(`${JSON.stringify({ id: lastId, method, params, sessionId })}\0`);
    const { result, error } = await answer;
    if (error) throw fault('print-failed', `The browser could not print: ${error.message}`);
    return result as Result;
  }
  return { send, next, events };
}
