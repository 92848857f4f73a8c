import { vi } from 'vitest';
import { runCommand } from '../../integrations/cli/program.js';

/** Collects what is written to a stream, in place of writing it. */
function capture(stream) {
  const pieces = [];
  const spy = vi.spyOn(stream, 'write').mockImplementation((piece) => {
    pieces.push(Buffer.from(piece));
    return true;
  });
  return { text: () => Buffer.concat(pieces).toString(), stop: () => spy.mockRestore() };
}

/**
 * Runs the source of the `inr` command in this process, which is many times as quick as starting the built one.
 * Pipes, signals and the environment need a process of their own: command.ts starts one.
 */
export async function runInr(words, { cwd = '.' } = {}) {
  const home = process.cwd();
  const stdout = capture(process.stdout);
  const stderr = capture(process.stderr);
  try {
    process.chdir(cwd);
    const status = await runCommand(words);
    return { status, stdout: stdout.text(), stderr: stderr.text() };
  } finally {
    process.chdir(home);
    stdout.stop();
    stderr.stop();
  }
}
