import { quote, typeError } from '../../../src/errors.js';

export type RowObject = Record<string, unknown>;

/**
 * Reads the rows that a program passes in, some at a time. They may come from a database cursor, so they are read only
 * once.
 */
export class ObjectSource {
  isDone = false;
  private readonly iterator: Iterator<unknown> | AsyncIterator<unknown>;
  private count = 0;

  constructor(rows: unknown) {
    const iterator = iteratorOf(rows);
    if (!iterator) {
      const what = rows instanceof Promise ? 'a promise; await it first' : quote(rows);
      throw typeError(
        'invalid-option',
        `The rows must be an array or another iterable of objects, not ${what}`,
      );
    }
    this.iterator = iterator;
  }

  /** Reads up to `most` more rows. Each is converted at once, since a source may reuse one object for all its rows. */
  async take<Result>(most: number, convert: (row: RowObject) => Result): Promise<Result[]> {
    const results: Result[] = [];
    while (results.length < most && !this.isDone) {
      const pending = this.iterator.next();
      // Only a promise is awaited, since awaiting each row of an array would be slow.
      const next = 'then' in pending ? await pending : pending;
      if (next.done) this.isDone = true;
      else results.push(convert(this.check(next.value)));
    }
    return results;
  }

  /** Releases the source, such as a cursor, if an error has stopped the writing before its end. */
  async close(): Promise<void> {
    if (!this.isDone) await this.iterator.return?.();
  }

  private check(row: unknown): RowObject {
    this.count++;
    const isObject = typeof row === 'object' && row !== null;
    if (isObject && !(row instanceof Promise || row instanceof Map)) return row as RowObject;
    throw typeError(
      'invalid-option',
      `Row ${this.count} must be an object with a field for each column, not ${describeRow(row)}`,
    );
  }
}

function iteratorOf(rows: unknown): Iterator<unknown> | AsyncIterator<unknown> | undefined {
  // A string is iterable too, but is no list of rows.
  if (typeof rows === 'string') return undefined;
  const iterable = Object(rows) as Partial<Iterable<unknown> & AsyncIterable<unknown>>;
  return iterable[Symbol.asyncIterator]?.() ?? iterable[Symbol.iterator]?.();
}

function describeRow(row: unknown): string {
  if (row instanceof Promise) return 'a promise';
  return row instanceof Map ? 'a Map' : quote(row);
}
