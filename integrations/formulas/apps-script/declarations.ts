import { CELL_FUNCTIONS } from '../functions.js';

/** The name under which the bundle of `index.ts` stands in the script. The underscore hides it from formulas. */
const GLOBAL_NAME = 'inrFormat_';

/** Google Sheets finds custom functions only as top-level declarations, and their help in the comment above. */
export function declareFunctions(): string {
  const declarations = Object.entries(CELL_FUNCTIONS).map(([name, { summary, parameters }]) => {
    const names = Object.keys(parameters).join(', ');
    const help = Object.entries(parameters).map(
      ([parameter, text]) =>
        ` * @param {string} ${parameter === 'options' ? '[options]' : parameter} ${text}`,
    );
    const body = `  return ${GLOBAL_NAME}.call('${name}', [${names}]);`;
    return [
      '/**',
      ` * ${summary}`,
      ' *',
      ...help,
      ' * @customfunction',
      ' */',
      `function ${name}(${names}) {`,
      body,
      '}\n',
    ].join('\n');
  });
  return declarations.join('\n');
}
