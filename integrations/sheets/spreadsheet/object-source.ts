import { quote, typeError } from '../../../src/errors.js';

export type RowObject = Record<string, unknown>;

/** A program's rows, some at a time. They may come from a database's cursor, which can be read only once. */
export class ObjectSource {
  isDone = false;
  private readonly iterator: Iterator<unknown> | AsyncIterator<unknown>;
  private count = 0;

  constructor(rows: unknown) {
    const given = Object(typeof rows === 'string' ? undefined : rows) as Partial<
      Iterable<unknown> & AsyncIterable<unknown>
    >;
    const iterator = given[Symbol.asyncIterator]?.() ?? given[Symbol.iterator]?.();
    if (!iterator) {
      const what = rows instanceof Promise ? 'a promise; await it first' : quote(rows);
      throw typeError(
        'invalid-option',
        `The rows must be an array or another iterable of objects, not ${what}`,
      );
    }
    this.iterator = iterator;
  }

  /** Up to `most` more rows. Each is converted as it comes, since a source may give one object again, changed. */
  async take<Result>(most: number, convert: (row: RowObject) => Result): Promise<Result[]> {
    const results: Result[] = [];
    while (results.length < most && !this.isDone) {
      const pending = this.iterator.next();
      const next = 'then' in pending ? await pending : pending;
      if (next.done) this.isDone = true;
      else results.push(convert(this.check(next.value)));
    }
    return results;
  }

  /** Lets a cursor go, where an error has stopped the writing. */
  async close(): Promise<void> {
    if (!this.isDone) await this.iterator.return?.();
  }

  private check(row: unknown): RowObject {
    this.count++;
    if (typeof row === 'object' && row !== null && !(row instanceof Promise || row instanceof Map))
      return row as RowObject;
    const what = row instanceof Promise ? 'a promise' : row instanceof Map ? 'a Map' : quote(row);
    throw typeError(
      'invalid-option',
      `Row ${this.count} must be an object with a field for each column, not ${what}`,
    );
  }
}
