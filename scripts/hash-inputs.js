import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const FOLDERS = ['src', 'integrations', 'scripts'];
/** `.package-lock.json` is npm's record of what is installed. It is hashed in place of the packages themselves. */
const FILES = ['package.json', 'node_modules/.package-lock.json', 'tsconfig.json', 'LICENSE'];
const GENERATED = join('src', 'generated');

/** A hash of the name and content of every file that the build reads. */
export function hashInputs() {
  const inFolders = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  );
  const paths = [...FILES, ...inFolders].filter(
    (path) => !path.startsWith(GENERATED) && existsSync(path) && statSync(path).isFile(),
  );
  const hash = createHash('sha256');
  for (const path of paths.sort()) hash.update(`${path}\0`).update(readFileSync(path)).update('\0');
  return hash.digest('hex');
}
