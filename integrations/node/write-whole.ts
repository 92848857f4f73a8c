import { randomBytes } from 'node:crypto';
import { rmSync, type Stats } from 'node:fs';
import { access, constants, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fault } from '../../src/errors.js';
import { inBackground } from '../sheets/in-background.js';
import { nameFullDisk } from './full-disk.js';
import { removeAtExit } from './leftovers.js';

export type FileContent = AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;

/** The write permissions of the owner, the group and all others, in a file's mode. */
const ANY_WRITER = 0o222;

/**
 * Writes a temporary file and renames it, so that the target is always either the old file or the whole new one.
 */
export async function writeWhole(path: string, content: FileContent): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => undefined);
  if (old && !old.isFile()) throw fault('unsupported-file', `${path} is not a file that can be replaced.`);
  if (old && (await isReadOnly(target, old)))
    throw fault('EACCES', `${path} is read-only. Choose another name, or make it writable.`);
  const folder = await stat(dirname(target)).catch(() => undefined);
  if (!folder) throw fault('ENOENT', `The folder ${dirname(path)} does not exist.`);

  const temporary = join(dirname(target), `.inr-${randomBytes(6).toString('hex')}.tmp`);
  const cancelRemoval = removeAtExit(() => {
    rmSync(temporary, { force: true });
  });
  try {
    await writeNewFile(temporary, content, old?.mode);
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw nameFullDisk(error, path);
  } finally {
    cancelRemoval();
  }
}

/** A rename would replace even a read-only file, so this is checked first. */
async function isReadOnly(path: string, { mode }: Stats): Promise<boolean> {
  // `access` allows the superuser everything, so the mode is checked too.
  if ((mode & ANY_WRITER) === 0) return true;
  try {
    await access(path, constants.W_OK);
    return false;
  } catch {
    return true;
  }
}

/** Creates a file and flushes it to the disk. Each piece is written while the next one is being made. */
async function writeNewFile(path: string, content: FileContent, mode: number | undefined): Promise<void> {
  const file = await open(path, 'wx', mode);
  try {
    let writing: Promise<void> | undefined;
    for await (const piece of content) {
      await writing;
      writing = inBackground(file.writeFile(piece));
    }
    await writing;

    // `open` takes the bits of the umask off the mode, so it is set again.
    if (mode !== undefined) await file.chmod(mode);
    await file.sync();
  } finally {
    await file.close();
  }
}
