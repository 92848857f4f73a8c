const pending = new Set<() => void>();

function cleanUp(): void {
  // A program must be stopped before its folder can go, so the last one comes first.
  for (const remove of [...pending].reverse()) remove();
}

/**
 * Runs `remove` if the process exits before the function that is given back has been called. A second Ctrl-C exits
 * at once, with no time for a `finally` that waits, and a temporary folder may hold customers' letters.
 */
export function removeAtExit(remove: () => void): () => void {
  if (pending.size === 0) process.on('exit', cleanUp);
  pending.add(remove);
  return () => {
    pending.delete(remove);
    if (pending.size === 0) process.off('exit', cleanUp);
  };
}
