import { type ChildProcess, spawn, type StdioOptions } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { fault } from '../../../src/errors.js';
import { removeAtExit } from '../leftovers.js';

export interface Program {
  /** The environment variable that names another. */
  variable: string;
  onPath: string[];
  /** Below /Applications on macOS, and below Program Files on Windows. */
  installed: string[];
  /** What is said where there is none. */
  advice: string;
}

export function findProgram({ variable, onPath, installed, advice }: Program): string {
  const {
    [variable]: named,
    PATH = '',
    ProgramFiles,
    'ProgramFiles(x86)': programFiles32,
    LOCALAPPDATA,
  } = process.env;
  const within = (folders: (string | undefined)[], names: string[]): string[] =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? join(folder, name) : [])));
  const folders = PATH.split(delimiter);
  const candidates = named
    ? [named, ...within(folders, [named])]
    : [
        ...within(folders, onPath),
        ...within(['/Applications', ProgramFiles, programFiles32, LOCALAPPDATA], installed),
      ];
  const path = candidates.find((candidate) => existsSync(candidate));
  if (path) return resolve(path);
  throw fault(
    'no-printer',
    named
      ? `${variable} names ${named}, which does not exist.`
      : `${advice}, or set ${variable} to its path.`,
  );
}

/** How long a printer may work on one document. */
export const PATIENCE_SECONDS = 120;

export interface Running {
  child: ChildProcess;
  /** Settles once it has ended, with the last that it wrote to stderr. */
  ended: Promise<string>;
  stop: () => Promise<void>;
}

interface StartOptions {
  stdio: StdioOptions;
  /** The folder that it runs in, and its name for that folder as a place for temporary files. */
  scratch: string;
  temporary: string;
  signal: AbortSignal;
}

/** Starts a program in a process group of its own, since both printers start others that must end with them. */
export function start(
  path: string,
  args: string[],
  { stdio, scratch, temporary, signal }: StartOptions,
): Running {
  signal.throwIfAborted();
  const inGroup = process.platform !== 'win32';
  const env = { ...process.env, TMPDIR: temporary };
  const child = spawn(path, args, { stdio, detached: inGroup, cwd: scratch, env });
  let log = '';
  child.stderr?.on('data', (piece: Buffer) => (log = (log + piece.toString()).slice(-500)));
  const ended = new Promise<string>((settle) => {
    child
      .on('error', ({ message }) => {
        settle(message);
      })
      .on('exit', () => {
        settle(log.trim());
      });
  });
  function kill(): void {
    signal.removeEventListener('abort', kill);
    forget();
    try {
      if (child.pid) process.kill(inGroup ? -child.pid : child.pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  }
  const forget = removeAtExit(kill);
  signal.addEventListener('abort', kill);
  return {
    child,
    ended,
    async stop() {
      kill();
      await ended;
    },
  };
}

/** Gives what `use` gives with a private folder, which is then removed. */
export async function* withScratch<Item>(use: (folder: string) => AsyncIterable<Item>): AsyncGenerator<Item> {
  const folder = await mkdtemp(resolve(tmpdir(), 'inr-'));
  const removal = { recursive: true, force: true, maxRetries: 5 };
  const forget = removeAtExit(() => {
    rmSync(folder, removal);
  });
  try {
    yield* use(folder);
  } finally {
    await rm(folder, removal);
    forget();
  }
}

/** What both printers are given. Each gives a PDF for each job, in order. */
export interface PrintRun<Document> {
  jobs: readonly { place: string; make: () => Document }[];
  signal: AbortSignal;
}
