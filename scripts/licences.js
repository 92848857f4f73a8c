// Collects the licences of the packages that a bundle holds.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Matches a path up to its package's folder, such as "/app/node_modules/@borgar/fx". */
const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

/** `plugin` is an esbuild plugin that records each package in a bundle. Afterwards, `text` gives their licences. */
export function collectLicences() {
  const folders = new Set();
  return {
    plugin: {
      name: 'collect-licences',
      setup(build) {
        build.onLoad({ filter: /node_modules/ }, ({ path }) => {
          const [folder] = PACKAGE_FOLDER.exec(path);
          // If the project itself is inside a node_modules folder, its own files match too, and are skipped.
          if (folder.length > process.cwd().length) folders.add(folder);
        });
      },
    },
    text: () =>
      [...folders]
        .sort()
        .map(describeLicence)
        .join(`\n${'-'.repeat(80)}\n\n`),
  };
}

function describeLicence(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((fileName) => /^licen[cs]e/i.test(fileName));
  const notice = file
    ? readFileSync(join(folder, file), 'utf8').trim()
    : `By ${author.name ?? author}. The package has no licence file; the terms are at https://spdx.org/licenses/${license}.html`;
  return `${name} ${version} (${license})\n\n${notice}\n`;
}
