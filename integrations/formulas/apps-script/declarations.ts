import { CELL_FUNCTIONS, type CellFunction } from '../functions.js';

/** The global variable that holds the bundle of `index.ts`. Its final underscore hides it from formulas. */
const GLOBAL_NAME = 'inrFormat_';

/**
 * The source text that declares each cell function for Apps Script. Google Sheets finds a custom function only as
 * a top-level declaration, and takes its help text from the comment above it.
 */
export function declareFunctions(): string {
  return Object.entries(CELL_FUNCTIONS)
    .map(([name, cellFunction]) => declareFunction(name, cellFunction))
    .join('\n');
}

function declareFunction(name: string, { summary, parameters }: CellFunction): string {
  const names = Object.keys(parameters).join(', ');
  const help = Object.entries(parameters).map(
    ([parameter, text]) => ` * @param {string} ${parameter === 'options' ? '[options]' : parameter} ${text}`,
  );
  return [
    '/**',
    ` * ${summary}`,
    ' *',
    ...help,
    ' * @customfunction',
    ' */',
    `function ${name}(${names}) {`,
    `  return ${GLOBAL_NAME}.call('${name}', [${names}]);`,
    '}\n',
  ].join('\n');
}
