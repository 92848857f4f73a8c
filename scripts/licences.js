// Collects the licences of the packages that a bundle holds.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Notes each package that goes into a bundle. `text` gives their licences. */
export function collectLicences() {
  const folders = new Set();
  return {
    plugin: {
      name: 'collect-licences',
      setup(build) {
        build.onLoad({ filter: /node_modules/ }, ({ path }) => {
          // The project itself may lie in a node_modules folder.
          const [folder] = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(path);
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
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  const notice = file
    ? readFileSync(join(folder, file), 'utf8').trim()
    : `By ${author.name ?? author}. The package has no licence file; the terms are at https://spdx.org/licenses/${license}.html`;
  return `${name} ${version} (${license})\n\n${notice}\n`;
}
