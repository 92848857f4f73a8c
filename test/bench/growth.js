// Runs each job at two sizes, the second ten times the first. Time should grow in line with the input.
import { findAmounts, gstInvoice } from 'inr-format';
import { variedAmounts } from '../support/random.js';

const PROSE =
  'The board met on 12 March and approved Rs 1,842.37 crore for 4 lakh homes. Flats cost ₹ 1.3 - 1.9 Cr. ' +
  'शहरात नवीन पूल बांधण्यासाठी ५ लाखांचा निधी मंजूर झाला आहे. Nothing else was decided, and the meeting closed at 5 pm. ';

const search = (piece, options) => (size) => {
  const text = piece.repeat(size / piece.length);
  return () => findAmounts(text, options);
};

function invoice(size) {
  const lines = variedAmounts(size).map((price, index) => ({
    price: Math.abs(price),
    rate: [5, 18, 40][index % 3],
    hsn: String(index % 500),
  }));
  return () => gstInvoice({ lines, discountRate: 3, roundTax: 'rate' });
}

const JOBS = [
  ['gstInvoice, lines', 1000, invoice],
  ['findAmounts, characters of prose', 1e6, search(PROSE)],
  ['the same, with `words`', 1e6, search(PROSE, { words: true })],
  ['of "1 Rs " repeated', 1e5, search('1 Rs ')],
  ['of "1.00 Cr - " repeated', 1e5, search('1.00 Cr - ')],
  ['of "one lakh rupees " repeated, with `words`', 1e5, search('one lakh rupees ', { words: true })],
];

function time(run) {
  const start = performance.now();
  run();
  return performance.now() - start;
}

console.log('| Job | Size | ms | Ten times the size, ms | Growth |\n|---|--:|--:|--:|--:|');
for (const [name, size, prepare] of JOBS) {
  time(prepare(size));
  const [small, large] = [time(prepare(size)), time(prepare(size * 10))];
  console.log(
    `| ${name} | ${size.toLocaleString('en-IN')} | ${small.toFixed(0)} | ${large.toFixed(0)} | ${(large / small).toFixed(1)}× |`,
  );
}
