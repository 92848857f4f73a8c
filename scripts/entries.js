import { readdirSync } from 'node:fs';
import { isAbsolute } from 'node:path';

export const LANGUAGES = readdirSync(new URL('../src/locales', import.meta.url))
  .filter((file) => /^[a-z]{2,3}\.ts$/.test(file))
  .map((file) => file.slice(0, -3));

/** The source file of each public entry. It has the entry's name, or is the index of a folder that has. */
export const ENTRIES = {
  index: 'src/index.ts',
  lite: 'integrations/lite/index.ts',
  rbnf: 'src/rbnf/index.ts',
  currency: 'src/currency/index.ts',
  world: 'src/world/index.ts',
  view: 'integrations/servers/view/index.ts',
  filters: 'integrations/templates/filters/index.ts',
  i18next: 'integrations/messages/i18next/index.ts',
  handlebars: 'integrations/templates/handlebars/index.ts',
  express: 'integrations/servers/express/index.ts',
  'intl-messageformat': 'integrations/messages/intl-messageformat/index.ts',
  messageformat: 'integrations/messages/messageformat/index.ts',
  hyperformula: 'integrations/formulas/hyperformula/index.ts',
  spreadsheet: 'integrations/sheets/spreadsheet/index.ts',
  workbook: 'integrations/node/workbook/index.ts',
  documents: 'integrations/documents/index.ts',
  ...Object.fromEntries(LANGUAGES.map((language) => [`locales/${language}`, `src/generated/${language}.ts`])),
};

/** The name by which users import an entry. */
export const importName = (entry) => (entry === 'index' ? 'inr-format' : `inr-format/${entry}`);

/** Whether an import names a package or one of Node's modules, and not a file. */
export const isPackage = (name) => !name.startsWith('.') && !isAbsolute(name);
