// Prints by how many megabytes the heap grows over a million different inputs: node --expose-gc measure-growth.js JOB
import express from 'express';
import { INRFormat, toINR } from 'inr-format';
import { inrLocals } from 'inr-format/express';
import { inrHelpers } from 'inr-format/handlebars';

const { inr } = inrHelpers();
const middleware = inrLocals({ locales: ['en', 'hi'] });

const CALLS = [
  (index) => toINR(5, { symbol: `R${index}` }),
  (index) => new INRFormat(`hi-x-${index}`).format(5),
  (index) => toINR(5, { pattern: `0'${index}'` }),
  (index) => inr(5, { hash: { compact: true, compactMin: String(index) } }),
];

const JOBS = {
  options: (index) => CALLS[index % CALLS.length](index),
  headers(index) {
    const request = Object.assign(Object.create(express.request), {
      url: '/',
      app: { get() {} },
      headers: { 'accept-language': `hi-${index},x${index};q=0.5` },
    });
    const response = { locals: {}, vary() {} };
    middleware(request, response, () => response.locals.inr(5));
  },
};

function heapAfter(start, end) {
  for (let index = start; index < end; index++) JOBS[process.argv[2]](index);
  globalThis.gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

const warm = heapAfter(0, 10_000);
console.log((heapAfter(10_000, 1_010_000) - warm).toFixed(2));
