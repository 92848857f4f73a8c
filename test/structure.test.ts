// What keeps the source easy to find one's way in. ESLint holds the order of the folders.
import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { expect, test } from 'vitest';
import { ENTRIES } from '../scripts/entries.js';
import { inProject } from './support/files.js';

const IMPORT = /(?:from |import\()'(\.[^']*)\.js'/g;
const EXPORTED_NAME = /^export (?:async )?(?:function\*?|class|const|interface|type) (\w+)/gm;
const EXTENSION = /\.tsx?$/;

/** The text of each source file, by its path without the extension. */
const SOURCES = new Map(
  ['src', 'integrations']
    .flatMap((root) =>
      readdirSync(inProject(root), { recursive: true }).map((name) => `${root}/${name.replaceAll(sep, '/')}`),
    )
    .filter((path) => EXTENSION.test(path) && !path.startsWith('src/generated/'))
    .map((path) => [path.replace(EXTENSION, ''), readFileSync(inProject(path), 'utf8')]),
);

function importsOf(path) {
  const matches = (SOURCES.get(path) ?? '').matchAll(IMPORT);
  return Array.from(matches, ([, relative]) => posix.join(posix.dirname(path), relative));
}

test('no files import each other in a circle, not even for types', () => {
  const circles = [];
  const visited = new Set();
  function visit(path, importers) {
    if (importers.includes(path))
      circles.push([...importers.slice(importers.indexOf(path)), path].join(' > '));
    if (visited.has(path)) return;
    visited.add(path);
    for (const imported of importsOf(path)) visit(imported, [...importers, path]);
  }
  for (const path of SOURCES.keys()) visit(path, []);
  expect(importsOf('src/english')).toContain('src/format/plan');
  expect(circles).toEqual([]);
});

test('no two files export one name, apart from those that two entries have', () => {
  const names = [...SOURCES.values()].flatMap((text) => {
    const declared = Array.from(text.matchAll(EXPORTED_NAME), ([, name]) => name);
    // A function with overloads is declared several times.
    return [...new Set(declared)];
  });
  const repeated = names.filter((name, index) => names.indexOf(name) !== index);
  expect(repeated.sort()).toEqual([
    'INRFormat',
    'createINR',
    'en',
    'parse',
    'parseDecimal',
    'toINR',
    'toINRWords',
    'tryParse',
  ]);
});

test.each(Object.entries(ENTRIES))('the entry %s can be found from its name', (entry, source) => {
  const name = posix.basename(entry);
  expect(source).toMatch(new RegExp(`/${name}(/index)?\\.ts$`));
});
