import ts from 'typescript';
import { expect, test } from 'vitest';
import { inProject } from '../support/files.js';

test("the declarations accept natural calls with each host's own types", () => {
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext };
  const errors = ts.getPreEmitDiagnostics(ts.createProgram([inProject('test/built/typed-use.ts')], options));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});
