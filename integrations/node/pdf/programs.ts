// Finds, starts and stops the programs that print PDFs: a browser, and LibreOffice.
import { type ChildProcess, spawn, type StdioOptions } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { fault } from '../../../src/errors.js';
import { removeAtExit } from '../leftovers.js';

/** Where to look for a program. */
export interface Program {
  /** The environment variable by which the user can choose the program. */
  variable: string;
  /** The names to look for on the PATH. */
  onPath: string[];
  /** The paths to look for below /Applications on macOS, and below Program Files on Windows. */
  installed: string[];
  /** The start of the error's message if the program is not found. */
  advice: string;
}

/** The absolute path of a program. If its variable is set, only that program is looked for. */
export function findProgram({ variable, onPath, installed, advice }: Program): string {
  const { env } = process;
  const pathFolders = (env.PATH ?? '').split(delimiter);
  const installFolders = ['/Applications', env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA];

  const chosen = env[variable];
  const candidates = chosen
    ? [chosen, ...pathsIn(pathFolders, [chosen])]
    : [...pathsIn(pathFolders, onPath), ...pathsIn(installFolders, installed)];
  const path = candidates.find((candidate) => existsSync(candidate));
  if (path) return resolve(path);

  if (chosen) throw fault('no-printer', `${variable} names ${chosen}, which does not exist.`);
  throw fault('no-printer', `${advice}, or set ${variable} to its path.`);
}

/** The path of each name in each folder. */
function pathsIn(folders: (string | undefined)[], names: string[]): string[] {
  return names.flatMap((name) => folders.flatMap((folder) => (folder ? join(folder, name) : [])));
}

/** How many of the last characters of a program's stderr are kept for an error's message. */
const LOG_LENGTH = 500;

/** How long a printer may work on one document. */
export const TIMEOUT_SECONDS = 120;

export interface RunningProgram {
  child: ChildProcess;
  /** Resolves once the program has ended, with the end of what it wrote to stderr. */
  ended: Promise<string>;
  stop: () => Promise<void>;
}

interface StartOptions {
  stdio: StdioOptions;
  /** The folder that the program runs in. */
  scratch: string;
  /** The program's TMPDIR, which is the same folder, by an absolute or a relative path. */
  temporary: string;
  signal: AbortSignal;
}

/** Starts a program in a process group of its own, since both printers start others that must end with them. */
export function start(
  path: string,
  args: string[],
  { stdio, scratch, temporary, signal }: StartOptions,
): RunningProgram {
  signal.throwIfAborted();
  const inGroup = process.platform !== 'win32';
  const env = { ...process.env, TMPDIR: temporary };
  const child = spawn(path, args, { stdio, detached: inGroup, cwd: scratch, env });

  let log = '';
  child.stderr?.on('data', (piece: Buffer) => {
    log = (log + piece.toString()).slice(-LOG_LENGTH);
  });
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
    cancelRemoval();
    try {
      // A negative id stands for the whole process group.
      if (child.pid) process.kill(inGroup ? -child.pid : child.pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  }

  const cancelRemoval = removeAtExit(kill);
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

/** Runs a generator with a private temporary folder, and removes the folder when the generator ends. */
export async function* withScratch<Item>(use: (folder: string) => AsyncIterable<Item>): AsyncGenerator<Item> {
  const folder = await mkdtemp(resolve(tmpdir(), 'inr-'));
  const removal = { recursive: true, force: true, maxRetries: 5 };
  const cancelRemoval = removeAtExit(() => {
    rmSync(folder, removal);
  });
  try {
    yield* use(folder);
  } finally {
    await rm(folder, removal);
    cancelRemoval();
  }
}

export interface DocumentToPrint<Document> {
  /** Where the document's data is, for an error's message. */
  place: string;
  /** Makes the document, when the printer is ready for it. */
  make: () => Document;
}

/** What both printers are given. Each yields a PDF for each job, in order. */
export interface PrintRun<Document> {
  jobs: readonly DocumentToPrint<Document>[];
  signal: AbortSignal;
}
