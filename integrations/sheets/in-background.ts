/**
 * Marks a promise that will be awaited only later. If it fails before then, that is not reported as an unhandled
 * rejection. The error is still thrown where the promise is awaited.
 */
export function inBackground<Result>(task: Promise<Result>): Promise<Result> {
  task.catch(() => undefined);
  return task;
}
