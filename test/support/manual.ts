import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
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
