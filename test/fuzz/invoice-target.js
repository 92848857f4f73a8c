import assert from 'node:assert/strict';
import Decimal from 'decimal.js';
import { gstInvoice } from 'inr-format';
import { pick } from './mutate.js';

const MONEY = [0, 0.01, 0.005, 1, 99.99, 333.33, '1250.50', -5, -333.33, 1e7, 123456789012.34];
const RATES = [0, 0.25, 5, 12, 18, 28, '0.5%', 100];
const SWITCH = [true, false];
const AWKWARD = [null, '', ' 5', 'five', [], {}, [5], true, -0.001, 1e21, 1e-9, '1e5', '9'.repeat(120), 101];

const LINE = {
  quantity: [1, 3, 2.5, 0.333, 0, -1],
  discount: MONEY,
  discountRate: RATES,
  cessRate: RATES,
  cessPerUnit: MONEY,
  hsn: ['9401', 5208, '__proto__'],
  unit: ['NOS', 'KGS'],
};
const INVOICE = {
  discount: MONEY,
  discountRate: RATES,
  adjustments: [[], [{ description: 'Advance', amount: -50.5 }], [{ amount: '0.005' }, null]],
  interState: SWITCH,
  inclusive: SWITCH,
  reverseCharge: SWITCH,
  roundTotal: SWITCH,
  roundTax: ['line', 'rate'],
  taxPrecision: [0, 1, 2, 3],
};

const Exact = Decimal.clone({ precision: 60 });
const sum = (values) => Exact.sum(0, ...values).toNumber();

export const invoices = {
  input(random) {
    const one = (values) => pick(random, random() < 0.02 ? AWKWARD : values);
    const some = (fields) =>
      Object.fromEntries(
        Object.entries(fields).flatMap(([name, values]) => (random() < 0.2 ? [[name, one(values)]] : [])),
      );
    const line = () => one([{ price: one(MONEY), rate: one(RATES), ...some(LINE) }]);
    return JSON.stringify({ lines: one([Array.from({ length: random() * 6 }, line)]), ...some(INVOICE) });
  },
  run(json) {
    const given = JSON.parse(json);
    const invoice = gstInvoice(given);
    for (const rows of [invoice.lines, invoice.byRate, invoice.byHsn]) {
      for (const name of ['taxable', 'cgst', 'sgst', 'igst', 'cess', 'tax'])
        assert.equal(sum(rows.map((row) => row[name])), invoice[name], name);
      for (const { cgst, sgst, igst, cess, tax } of rows)
        assert.deepEqual([cgst, sum([cgst, sgst, igst, cess])], [sgst, tax]);
    }
    const { taxable, tax, adjustment, roundOff, total } = invoice;
    assert.equal(sum([taxable, given.reverseCharge ? 0 : tax, adjustment, roundOff]), total);
  },
};
