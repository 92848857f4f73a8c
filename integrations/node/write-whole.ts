import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { access, constants, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fault } from '../../src/errors.js';
import { inBackground } from '../sheets/in-background.js';
import { nameFullDisk } from './full-disk.js';
import { removeAtExit } from './leftovers.js';

export type FileContent = AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;

const ANY_WRITER = 0o222;

/** Writes beside the target and then renames, so that the target is either the old file or the whole new one. */
export async function writeWhole(path: string, content: FileContent): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => undefined);
  if (old && !old.isFile()) throw fault('unsupported-file', `${path} is not a file that can be replaced.`);
  // A rename needs no right to the file itself, and the superuser has every right.
  if (old && ((old.mode & ANY_WRITER) === 0 || (await access(target, constants.W_OK).catch(() => true))))
    throw fault('EACCES', `${path} is read-only. Choose another name, or make it writable.`);
  if (!(await stat(dirname(target)).catch(() => undefined)))
    throw fault('ENOENT', `The folder ${dirname(path)} does not exist.`);
  const temporary = join(dirname(target), `.inr-${randomBytes(6).toString('hex')}.tmp`);
  const forget = removeAtExit(() => {
    rmSync(temporary, { force: true });
  });
  try {
    const file = await open(temporary, 'wx', old?.mode);
    try {
      let writing: Promise<void> | undefined;
      for await (const piece of content) {
        await writing;
        writing = inBackground(file.writeFile(piece));
      }
      await writing;
      // The mode given at opening loses the bits of the umask.
      if (old) await file.chmod(old.mode);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw nameFullDisk(error, path);
  } finally {
    forget();
  }
}
