// Removes temporary files and stops child processes when the process exits in the middle of a job. A second Ctrl-C
// exits at once, before any asynchronous `finally` can run, and a temporary folder may hold customers' letters.
const pending = new Set<() => void>();

function cleanUp(): void {
  // The latest goes first, because a program must be stopped before the folder that it runs in can be removed.
  for (const remove of [...pending].reverse()) remove();
}

/** Runs `remove` when the process exits. It returns a function that cancels this. */
export function removeAtExit(remove: () => void): () => void {
  if (pending.size === 0) process.on('exit', cleanUp);
  pending.add(remove);
  return () => {
    pending.delete(remove);
    if (pending.size === 0) process.off('exit', cleanUp);
  };
}
