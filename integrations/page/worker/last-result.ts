/** Keeps the result of the last piece of work, so that turning a page does not read the file again. */
export class LastResult<Result> {
  private last: { key: string; result: Result } | undefined;

  /**
   * Returns the kept result if `inputs` are the same as last time, and otherwise runs `work`. `inputs` must hold
   * everything that the result depends on, and are compared as JSON.
   */
  async get(inputs: unknown, work: () => Promise<Result>): Promise<Result> {
    const key = JSON.stringify(inputs);
    if (this.last?.key === key) return this.last.result;
    // The old result may be large, so it is released before the new one is made.
    this.last = undefined;
    const result = await work();
    this.last = { key, result };
    return result;
  }
}
