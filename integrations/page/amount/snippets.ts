import type { INRFormatOptions } from 'inr-format';
import { conditionalFormats } from '../../formulas/spreadsheet/conditional-formats.js';

interface Snippet {
  host: string;
  code: string;
}

/** The code that writes this amount with these options, for each host. */
export function snippetsFor(amount: string, options: INRFormatOptions): Snippet[] {
  const entries = Object.entries(options);
  // The options in the two ways that hosts take them: `words="cheque"` with quotes, and `words=cheque` without.
  const quoted = (sign: string): string[] =>
    entries.map(([name, value]) => name + sign + JSON.stringify(value));
  const bare = (sign: string): string[] => entries.map(([name, value]) => name + sign + String(value));

  const object = wrap('{ ', quoted(': ').join(', ').replaceAll('"', "'"), ' }');
  const text = bare('=').join(' ');
  const snippets: Snippet[] = [
    {
      host: 'JavaScript',
      code: `import { toINR } from 'inr-format';\n\ntoINR('${amount}'${wrap(', ', object)});`,
    },
    { host: 'React, Vue or EJS', code: `inr(amount${wrap(', ', object)})` },
    { host: 'Handlebars or Word', code: `{{inr amount${wrap(' ', quoted('=').join(' '))}}}` },
    { host: 'Nunjucks', code: `{{ amount | inr${wrap('(', quoted('=').join(', '), ')')} }}` },
    { host: 'Liquid', code: `{{ amount | inr${wrap(': ', quoted(': ').join(', '))} }}` },
    { host: 'i18next', code: `{{amount, inr${wrap('(', bare(': ').join('; '), ')')}}}` },
    { host: 'ICU message or react-intl', code: `{amount, inr${wrap(', ', text)}}` },
    { host: 'Google Sheets or HyperFormula, with our functions', code: `=INR(A1${wrap(', "', text, '"')})` },
  ];
  if (entries.length === 0) snippets.push(numberFormatSnippet());
  return snippets;
}

/** Puts `before` and `after` around a text, unless the text is empty. */
function wrap(before: string, text: string, after = ''): string {
  return text === '' ? '' : before + text + after;
}

/** A single number format suits only one size of amount. Conditional formats stay right when the cell is edited. */
function numberFormatSnippet(): Snippet {
  const rules = conditionalFormats('A1').rules.map(
    ({ formulae, style }) => `=${formulae[0]}\n    ${style.numFmt}`,
  );
  return { host: 'Conditional number formats for a spreadsheet, in this order', code: rules.join('\n') };
}
