import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ENTRIES, importName, LANGUAGES } from '../../scripts/entries.js';
import { inProject } from '../support/files.js';

// These names are a promise: one may be added, and none taken away.
const EXPORTS = {
  index: [
    'INRFormat addGST applyCharges breakdown expandCompact findAmounts gstBreakup gstInvoice invoiceTotals parse parseDecimal parseWords splitGST toINR toINRWords toOrdinal toPaise toWords tryParse',
    'Amount AppliedCharges Breakdown BreakdownOptions Charge ErrorCode FindOptions FoundAmount GSTBreakup GSTInvoice GSTInvoiceInput GSTInvoiceLine GSTOptions INRCompactOptions INRError INRFormatOptions INRFormatPart INRFormatRangePart InvoiceLine InvoiceOptions InvoiceTotals LanguagePack MoneyOptions ParseOptions ParseWordsOptions ResolvedINRFormatOptions SpellingOptions TryParseOptions TryParseResult',
  ],
  lite: [
    'INRFormat createINR parse parseDecimal toINR toINRWords tryParse',
    'AdapterOptions Amount ErrorCode INRError INRFormatOptions INRFormatPart INRFormatRangePart INRLocal LanguagePack ParseOptions ResolvedINRFormatOptions TryParseOptions TryParseResult',
  ],
  rbnf: ['RuleBasedNumberFormat', 'CldrRuleData'],
  currency: [
    'currencyForLocale currencyHistory defineCurrency findCurrency getCurrency listCurrencies',
    'Currency CurrencyFields CurrencyFilter CurrencyPeriod',
  ],
  world: [
    'world af am ar az be bg ca cs da de el en es et fa fi fil fr he hr hu id is it ja ka km ko lt lv ms my nb nl no pl pt ro ru sk sl sq sr sv sw th tr uk vi yue zh',
    'WorldLanguage',
  ],
  view: ['createINR inrForRequest', 'AdapterOptions INRForRequest INRLocal INRLocalsOptions'],
  filters: ['registerINRFilters', 'AdapterOptions FilterRegistry'],
  i18next: ['registerINRFormats', 'AdapterOptions I18next'],
  handlebars: ['createHandlebars inrHelpers registerINRHelpers', 'AdapterOptions HelperRegistry INRHelpers'],
  express: ['inrLocals', 'AdapterOptions INRLocal INRLocalsOptions INRMiddleware'],
  'intl-messageformat': ['inrFormats inrFormatters inrMessage withINR', 'AdapterOptions INRMessageOptions'],
  messageformat: ['inrCustomFormatters inrFunctions', 'AdapterOptions INRMessageValue'],
  hyperformula: ['registerINRFunctions', 'AdapterOptions HyperFormulaHost'],
  spreadsheet: [
    'conditionalFormats numberFormat wordsFormula writeSheet',
    'ConditionalFormats WriteSheetOptions',
  ],
  workbook: [
    'formatSheet inspectSheet readSheet',
    'FormatSheetOptions Inspection Layout Limits PartialLayout ReadSheetOptions SheetError SheetRecord',
  ],
  documents: ['renderDocument', 'RenderDocumentOptions'],
  ...Object.fromEntries(LANGUAGES.map((language) => [`locales/${language}`, [language]])),
};

const namesIn = (lists) => lists.join(' ').split(' ').sort();

function declaredNames(path) {
  const { statements } = ts.createSourceFile(
    path,
    readFileSync(inProject(path), 'utf8'),
    ts.ScriptTarget.Latest,
  );
  return statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => exportClause.elements.map(({ name }) => name.text))
    .sort();
}

const PROGRAM = `
  import { createRequire } from 'node:module';
  const found = {};
  for (const name of ${JSON.stringify(Object.keys(ENTRIES).map(importName))})
    found[name] = [await import(name), createRequire(import.meta.url)(name)].map((entry) => Object.keys(entry).sort());
  console.log(JSON.stringify(found));`;
const loaded = JSON.parse(
  execFileSync(process.execPath, ['--input-type=module'], {
    input: PROGRAM,
    cwd: inProject(''),
  }),
);

test.each(Object.keys(ENTRIES))('%s exports its names and no others, in both module formats', (entry) => {
  const values = namesIn(EXPORTS[entry].slice(0, 1));
  expect(loaded[importName(entry)]).toEqual([values, values]);
  for (const extension of ['d.ts', 'd.cts'])
    expect(declaredNames(`dist/${entry}.${extension}`)).toEqual(namesIn(EXPORTS[entry]));
});

test("no other entry's types lead to /express, which adds to Express's own", () => {
  const declarations = readdirSync(inProject('dist')).filter((name) => /\.d\.c?ts$/.test(name));
  const importsExpress = (name) => readFileSync(inProject(`dist/${name}`), 'utf8').includes("'./express.");
  expect(declarations).toContain('workbook.d.cts');
  expect(declarations.filter(importsExpress)).toEqual([]);
});
