/** Keeps the result of the last piece of work, so that turning a page does not read the file again. */
export class LastResult<Result> {
  private last: { key: string; result: Result } | undefined;

  /** `given` is all that the result depends on. */
  async get(given: unknown, work: () => Promise<Result>): Promise<Result> {
    const key = JSON.stringify(given);
    if (this.last?.key === key) return this.last.result;
    // The old result may be large, and is let go before the new one is made.
    this.last = undefined;
    const result = await work();
    this.last = { key, result };
    return result;
  }
}
