/** Lets a read or a write run while other work goes on. Its failure waits for whoever awaits it. */
export function inBackground<Result>(task: Promise<Result>): Promise<Result> {
  task.catch(() => undefined);
  return task;
}
