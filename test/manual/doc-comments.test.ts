import ts from 'typescript';
import { expect, test } from 'vitest';
import { ENTRIES, importName } from '../../scripts/entries.js';
import { inProject } from '../support/files.js';
import { expectShownResults } from '../support/manual.js';

// The built declarations are what an editor shows.
const declarations = (entry) => inProject(`dist/${entry}.d.ts`);
const program = ts.createProgram(Object.keys(ENTRIES).map(declarations), {
  module: ts.ModuleKind.NodeNext,
  types: [],
});
const checker = program.getTypeChecker();

const FUNCTIONS = Object.keys(ENTRIES).flatMap((entry) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(declarations(entry)));
  const values = checker
    .getExportsOfModule(module)
    .map((symbol) => ({ name: symbol.name, symbol: checker.getAliasedSymbol(symbol) }))
    .filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Value);
  const from = importName(entry);
  const imports = `import { ${values.map(({ name }) => name).join()} } from '${from}';`;
  return values
    .filter(({ symbol }) => symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Class))
    .map(({ name, symbol }) => [name, from, imports, symbol.getJsDocTags(checker)]);
});

test.each(FUNCTIONS)('%s of %s has an example that holds', (_, from, imports, tags) => {
  const example = tags.find(({ name }) => name === 'example');
  expect(example).toBeDefined();
  const code = ts.displayPartsToString(example.text);
  expect(code).toMatch(/\/\/ (→|throws) /);
  expectShownResults(`${imports}\n${code}`);
});
