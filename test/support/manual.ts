import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { shell } from './command.js';
import { folderWith, inProject } from './files.js';

export const read = (page) => readFileSync(inProject(page), 'utf8');

/** Matches "Save this as `fix.json`:" with the block of code that follows. */
const SAVED_FILE = / as `([^`]+)`:\n\n```\w+\n([^]*?)^```/gm;
/** The port on which the manual's servers listen. A test gives them a free one in its place. */
const PORT = /\b3000\b/g;

/** The code of each block of this language in a text. */
export const blocks = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);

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
export function expectShownResults(code, folder = project()) {
  const program = code
    .replace(/^(.*); \/\/ → (.*)$/gm, 'assert.deepEqual($1, $2);')
    .replace(/^(.*); \/\/ throws (.*)$/gm, "assert.throws(() => $1, { code: '$2' });");
  expect(program).not.toMatch(/\/\/ (→|throws)/);
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
    input: `import assert from 'node:assert/strict';\n${program}`,
    cwd: folder,
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
}

/** Runs each command of the `console` blocks, and compares all that it prints, but for a last line break. */
function expectShownOutput(text, folder) {
  for (const step of blocks(text, 'console').join('').split(/^\$ /m).slice(1)) {
    const [command, ...lines] = step.trimEnd().split('\n');
    const { status, output } = shell(command, folder);
    expect({ status, output: output.trimEnd() }, command).toEqual({ status: 0, output: lines.join('\n') });
  }
}

async function freePort() {
  const server = createServer().listen(0);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function expectServerAnswers(section, folder) {
  const port = await freePort();
  const text = section.replace(PORT, String(port));
  writeFileSync(join(folder, 'server.mjs'), blocks(text, 'js').join(''));
  const server = spawn(process.execPath, ['server.mjs'], { cwd: folder, stdio: 'inherit' });
  try {
    await expect.poll(() => fetch(`http://localhost:${port}/is-it-up`), { timeout: 30_000 }).toBeDefined();
    expectShownOutput(text, folder);
  } finally {
    server.kill();
  }
}

/** Does what a reader of one section would: saves its files, runs its code as one program, and types its commands. */
export async function expectSectionWorks(section) {
  const folder = project();
  for (const [, name, content] of section.matchAll(SAVED_FILE)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const code = blocks(section, 'js').join('');
  if (code.match(PORT)) return expectServerAnswers(section, folder);
  if (code !== '') expectShownResults(code, folder);
  expectShownOutput(section, folder);
}
