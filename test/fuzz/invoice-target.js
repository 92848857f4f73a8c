// Invoices with good and bad fields. Whatever is accepted must add up.
import assert from 'node:assert/strict';
import Decimal from 'decimal.js';
import { gstInvoice } from 'inr-format';
import { between, chance, listOf, pick } from './choices.js';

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

/** One of the values, or now and then one that does not belong there. */
function pickOrSpoil(random, values) {
  return pick(random, chance(random, 0.02) ? AWKWARD : values);
}

function someFields(random, valuesByName) {
  const fields = {};
  for (const [name, values] of Object.entries(valuesByName)) {
    if (chance(random, 0.2)) fields[name] = pickOrSpoil(random, values);
  }
  return fields;
}

function makeLine(random) {
  const line = {
    price: pickOrSpoil(random, MONEY),
    rate: pickOrSpoil(random, RATES),
    ...someFields(random, LINE),
  };
  return pickOrSpoil(random, [line]);
}

export const invoices = {
  input(random) {
    const lines = listOf(between(random, 0, 5), () => makeLine(random));
    return JSON.stringify({ lines: pickOrSpoil(random, [lines]), ...someFields(random, INVOICE) });
  },
  run(json) {
    const given = JSON.parse(json);
    const invoice = gstInvoice(given);
    for (const rows of [invoice.lines, invoice.byRate, invoice.byHsn]) {
      for (const name of ['taxable', 'cgst', 'sgst', 'igst', 'cess', 'tax'])
        assert.equal(sum(rows.map((row) => row[name])), invoice[name], name);
      for (const { cgst, sgst, igst, cess, tax } of rows) {
        assert.equal(cgst, sgst);
        assert.equal(sum([cgst, sgst, igst, cess]), tax);
      }
    }
    const { taxable, tax, adjustment, roundOff, total } = invoice;
    assert.equal(sum([taxable, given.reverseCharge ? 0 : tax, adjustment, roundOff]), total);
  },
};
