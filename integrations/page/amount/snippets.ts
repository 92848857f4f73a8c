import type { INRFormatOptions } from 'inr-format';
import { conditionalFormats } from '../../formulas/spreadsheet/conditional-formats.js';

/** The code that writes this amount with these options, for each host. */
export function snippetsFor(amount: string, options: INRFormatOptions): [host: string, code: string][] {
  const pairs = (
    sign: string,
    separator: string,
    show: (value: unknown) => string = JSON.stringify,
  ): string =>
    Object.entries(options)
      .map(([name, value]) => name + sign + show(value))
      .join(separator);
  const around = (before: string, text: string, after = ''): string => text && before + text + after;
  const object = around('{ ', pairs(': ', ', ').replaceAll('"', "'"), ' }');
  const text = pairs('=', ' ', String);
  const snippets: [string, string][] = [
    ['JavaScript', `import { toINR } from 'inr-format';\n\ntoINR('${amount}'${around(', ', object)});`],
    ['React, Vue or EJS', `inr(amount${around(', ', object)})`],
    ['Handlebars or Word', `{{inr amount${around(' ', pairs('=', ' '))}}}`],
    ['Nunjucks', `{{ amount | inr${around('(', pairs('=', ', '), ')')} }}`],
    ['Liquid', `{{ amount | inr${around(': ', pairs(': ', ', '))} }}`],
    ['i18next', `{{amount, inr${around('(', pairs(': ', '; ', String), ')')}}}`],
    ['ICU message or react-intl', `{amount, inr${around(', ', text)}}`],
    ['Google Sheets or HyperFormula, with our functions', `=INR(A1${around(', "', text, '"')})`],
  ];
  if (Object.keys(options).length > 0) return snippets;
  // One format code suits one size of amount. These rules stay right when the cell is edited.
  const rules = conditionalFormats('A1').rules.map(
    ({ formulae, style }) => `=${formulae[0]}\n    ${style.numFmt}`,
  );
  return [...snippets, ['Conditional number formats for a spreadsheet, in this order', rules.join('\n')]];
}
