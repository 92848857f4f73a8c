import { createContext, runInContext } from 'node:vm';
import { parse } from 'acorn';
import { HyperFormula } from 'hyperformula';
import { deDE } from 'hyperformula/i18n/languages';
import { registerINRFunctions } from 'inr-format/hyperformula';
import { describe, expect, test } from 'vitest';
import { bundleAppsScript } from '../../../scripts/bundle-scripts.js';

/** The function, its arguments and its result. `''` is a blank cell. */
const CALLS = [
  ['INR', [1234567.5], '₹12,34,567.50'],
  ['INR', [12345678901.25], '₹12,34,56,78,901.25'],
  ['INR', [1.1 * 1.15], '₹1.27'],
  ['INR', ['Rs. 1,200/-', 0], '₹1,200'],
  ['INR', [5, 'symbol="Rs. " decimals=1'], 'Rs. 5.0'],
  ['INR', [0], '₹0.00'],
  ['INR', [''], ''],
  ['INR_COMPACT', [150000], '₹1.5L'],
  ['INR_COMPACT', [150000, 'compact=long'], '₹1.5 Lakh'],
  ['INR_WORDS', [500000, 'cheque'], 'Rupees Five Lakh Only'],
  ['INR_WORDS', [5, 'cheque currencyWord=INR'], 'INR Five Only'],
  ['INR_WORDS', [5, 'cheque currencyWord=""'], 'Five Only'],
  ['INR_WORDS', [2, 'hi'], 'दो रुपये'],
  ['INR_WORDS', [''], ''],
  ['INR_PARSE', ['2.5 lakh'], 250000],
  ['INR_PARSE', ['Rupees Five Lakh Only'], 500000],
  ['INR_PARSE', ['500 Dr', 'ledger=credit'], -500],
  ['INR_PARSE', [''], ''],
  ['INR_GST', [1000, 18], 180],
  ['INR_GST', [100, '18%', 'cgst inclusive'], 7.63],
  ['INR_GST', ['', 18], ''],
  ['INR_GST', [1005, 18, 0], 180],
  ['INR_GST', [1000, '0.25%', 'interState'], 2.5],
  ['INR_GST', ['500 Dr', 28, 'cess cessRate=12% ledger=credit'], -60],
  ['INR_PARSE', ['5 लाख', 'hi'], 500000],
];
const REFUSALS = [
  ['INR', ['soon'], /^INR: .*soon/],
  ['INR', [true], /^INR: .*true/],
  ['INR', [5, 'compcat'], /compcat/],
  ['INR_GST', [100, ''], /rate/],
  ['INR_GST', [100, 0.18], /18% or 0.18%/],
  ['INR_GST', [100, 18, 'cgst sgst'], /either/],
];

describe('HyperFormula', () => {
  registerINRFunctions(HyperFormula);
  const build = (rows) => HyperFormula.buildFromArray(rows, { licenseKey: 'gpl-v3', precisionRounding: 14 });
  const valueAt = (engine, row) => engine.getCellValue({ sheet: 0, row, col: 0 });

  function call(name, values) {
    const cells = values.map((value) => (value === '' ? null : value));
    return valueAt(build([cells, [`=${name}(${['A1', 'B1', 'C1'].slice(0, values.length).join()})`]]), 1);
  }

  test.each(CALLS)('%s%j', (name, values, result) => {
    expect(call(name, values)).toBe(result);
  });

  test.each(REFUSALS)('%s%j is #VALUE!', (name, values, cause) => {
    expect(call(name, values)).toMatchObject({ value: '#VALUE!', message: expect.stringMatching(cause) });
  });

  test('a percentage is a rate as shown, and elsewhere only a number', () => {
    const engine = build([[1000, '18%'], ['=INR_GST(A1,B1)'], ['=INR(A1+B1)']]);
    expect([valueAt(engine, 1), valueAt(engine, 2)]).toEqual([180, '₹1,000.18']);
  });

  test.each(['=DATE(2026,12,21)', '=TIME(10,30,0)', '21/12/2026'])('%s is not an amount', (cell) => {
    expect(call('INR', [cell])).toMatchObject({ value: '#VALUE!', message: expect.stringMatching(/date/) });
  });

  test('a language that is registered later has the functions', () => {
    HyperFormula.registerLanguage('deDE', deDE);
    const engine = HyperFormula.buildFromArray([['=INR(SUMME(1,2))']], {
      licenseKey: 'gpl-v3',
      language: 'deDE',
    });
    HyperFormula.unregisterLanguage('deDE');
    expect(valueAt(engine, 0)).toBe('₹3.00');
  });

  test('follows an edit, and passes an error on', () => {
    const engine = build([[5], ['=INR(A1)']]);
    engine.setCellContents({ sheet: 0, row: 0, col: 0 }, '=1/0');
    expect(valueAt(engine, 1).value).toBe('#DIV/0!');
    engine.setCellContents({ sheet: 0, row: 0, col: 0 }, 100000);
    expect(valueAt(engine, 1)).toBe('₹1,00,000.00');
  });
});

describe('Apps Script', async () => {
  const source = await bundleAppsScript();
  const script = createContext({});
  runInContext(source, script);

  test('is ES2019, with each function at the top level and marked', () => {
    const names = parse(source, { ecmaVersion: 2019 }).body.flatMap(({ id }) => id?.name ?? []);
    expect(names).toEqual(['INR', 'INR_COMPACT', 'INR_WORDS', 'INR_PARSE', 'INR_GST']);
    expect(source.match(/@customfunction\n \*\/\nfunction /g)).toHaveLength(names.length);
  });

  test.each(CALLS)('%s%j', (name, values, result) => {
    expect(script[name](...values)).toBe(result);
  });

  test.each(REFUSALS)('%s%j throws', (name, values, cause) => {
    expect(() => script[name](...values)).toThrow(cause);
  });

  test('in a range a dash is blank, and a bad cell is named', () => {
    expect(script.INR([[5], ['-']])).toEqual([['₹5.00'], ['']]);
    expect(() => script.INR([[5], ['soon']])).toThrow(/^Row 2, column 1 of the range: .*soon/);
  });

  test('takes ranges, and blanks stay blank', () => {
    expect(
      script.INR(
        [
          [1, ''],
          [0, '2 lakh'],
        ],
        0,
      ),
    ).toEqual([
      ['₹1', ''],
      ['₹0', '₹2,00,000'],
    ]);
    expect(script.INR_GST([[100], [200]], [[5], [18]])).toEqual([[5], [36]]);
    expect(() => script.INR_GST([[100], [200]], [[5]])).toThrow(/same size/);
  });
});
