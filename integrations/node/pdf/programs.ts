import { type ChildProcess, spawn, type StdioOptions } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fault } from '../../../src/errors.js';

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
  if (path) return path;
  throw fault(
    'no-printer',
    named
      ? `${variable} names ${named}, which does not exist.`
      : `${advice}, or set ${variable} to its path.`,
  );
}

export interface Running {
  child: ChildProcess;
  /** Settles once it has ended, with the last that it wrote to stderr. */
  ended: Promise<string>;
  stop: () => Promise<void>;
}

/** Starts a program in a process group of its own, since both printers start others that must end with them. */
export function start(
  path: string,
  args: string[],
  { stdio, scratch, signal }: { stdio: StdioOptions; scratch: string; signal: AbortSignal },
): Running {
  signal.throwIfAborted();
  const inGroup = process.platform !== 'win32';
  const child = spawn(path, args, { stdio, detached: inGroup, env: { ...process.env, TMPDIR: scratch } });
  let log = '';
  child.stderr?.on('data', (piece: Buffer) => (log = (log + piece.toString()).slice(-500)));
  const ended = new Promise<string>((resolve) => {
    child
      .on('error', ({ message }) => {
        resolve(message);
      })
      .on('exit', () => {
        resolve(log.trim());
      });
  });
  function kill(): void {
    signal.removeEventListener('abort', kill);
    try {
      if (child.pid) process.kill(inGroup ? -child.pid : child.pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  }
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

/** Runs `use` with a private folder, which is then removed. */
export async function withScratch(use: (folder: string) => Promise<void>): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'inr-'));
  try {
    await use(folder);
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** What both printers are given. */
export interface PrintRun<Document> {
  jobs: readonly { place: string; make: () => Document; save: (pdf: Uint8Array) => Promise<void> }[];
  signal: AbortSignal;
}
