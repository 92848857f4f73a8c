// Builds the API reference from the TSDoc of the built declarations, into out/api. It fails if an export has no comment.
import { Application, Converter, ReflectionKind } from 'typedoc';
import { ENTRIES, importName } from './entries.js';

const OUTPUT = 'out/api';

const typedoc = await Application.bootstrap({
  name: 'inr-format',
  entryPoints: Object.keys(ENTRIES).map((entry) => `dist/${entry}.d.ts`),
  tsconfig: 'scripts/tsconfig.reference.json',
  readme: 'none',
  disableSources: true,
  logLevel: 'Warn',
  validation: { notExported: false, notDocumented: true },
  requiredToBeDocumented: ['Class', 'Function', 'Interface', 'TypeAlias', 'Variable'],
});

// TypeDoc names a module after its file. Users know it by the name that they import.
typedoc.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  for (const module of project.getReflectionsByKind(ReflectionKind.Module))
    module.name = importName(module.name);
});

const project = await typedoc.convert();
if (project) {
  typedoc.validate(project);
  await typedoc.generateDocs(project, OUTPUT);
  console.log(`Wrote ${OUTPUT}/index.html.`);
}
if (!project || typedoc.logger.hasErrors() || typedoc.logger.hasWarnings()) process.exitCode = 1;
