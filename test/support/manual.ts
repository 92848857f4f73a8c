import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { expect } from 'vitest';
import { folderWith, inProject } from './files.js';

export const read = (page) => readFileSync(inProject(page), 'utf8');

export const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);

/** A user's project: it has the built package, the hosts and the examples. */
export function project() {
  const path = folderWith();
  symlinkSync(inProject('node_modules'), path('node_modules'));
  mkdirSync(path('app/node_modules'), { recursive: true });
  symlinkSync(inProject(''), path('app/node_modules/inr-format'));
  cpSync(inProject('examples'), path('app/examples'), { recursive: true });
  return path('app');
}

/** Runs a program in a user's project. `call; // → value` and `call; // throws code` are assertions. */
export function expectShownResults(code) {
  const program = code
    .replace(/^(.*); \/\/ → (.*)$/gm, 'assert.deepEqual($1, $2);')
    .replace(/^(.*); \/\/ throws (.*)$/gm, "assert.throws(() => $1, { code: '$2' });");
  expect(program).toContain('assert.');
  expect(program).not.toMatch(/\/\/ (→|throws)/);
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
    input: `import assert from 'node:assert/strict';\n${program}`,
    cwd: project(),
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
}
