// Natural calls, with each host's own types. types.test.ts compiles this file against the built declarations.
import { createServer } from 'node:http';
import core from '@messageformat/core';
import express from 'express';
import Fastify from 'fastify';
import Handlebars from 'handlebars';
import { HyperFormula } from 'hyperformula';
import i18next from 'i18next';
import type { ErrorCode, INRError } from 'inr-format';
import { inrLocals } from 'inr-format/express';
import { registerINRFilters } from 'inr-format/filters';
import { createHandlebars } from 'inr-format/handlebars';
import { registerINRFunctions } from 'inr-format/hyperformula';
import { registerINRFormats } from 'inr-format/i18next';
import { inrFormats, inrMessage, withINR } from 'inr-format/intl-messageformat';
import { inrCustomFormatters, inrFunctions } from 'inr-format/messageformat';
import { createINR, inrForRequest } from 'inr-format/view';
import { writeSheet } from 'inr-format/spreadsheet';
import type { SheetError } from 'inr-format/workbook';
import { Liquid } from 'liquidjs';
import { MessageFormat as MessageFormat2 } from 'messageformat';
import { Environment } from 'nunjucks';
import { createIntl, type IntlShape } from 'react-intl';

express()
  .use(inrLocals())
  .get('/:id', inrLocals({ locales: ['hi'] }), (request, response) => {
    response.send(response.locals.inr.words(request.params.id) + String(request.query.lang));
  });

createHandlebars(Handlebars, { compact: true }).compile('')({});
registerINRFunctions(HyperFormula);
inrMessage('', 'en', { formats: inrFormats });
inrMessage('', 'en', { formats: { number: { inr: { scale: 0.01 }, 'inr-slip': { words: 'cheque' } } } });
new core.default('en', { customFormatters: inrCustomFormatters() });
new MessageFormat2('en', '', { functions: inrFunctions() });
registerINRFilters(new Environment());
registerINRFilters(new Liquid());
registerINRFormats(i18next, { compact: true });
export const intl: IntlShape = withINR(createIntl({ locale: 'en' }));
export const texts: string[] = [1, 2].map(createINR().compact);

const inrFor = inrForRequest({ locales: ['hi'] });
inrFor(new Request('http://localhost/'));
createServer((request, response) => response.end(inrFor(request)(5)));
Fastify().get('/', (request) => inrFor(request)(5));

export const blob = writeSheet([{ due: 5 }], { amounts: ['due'] }).then((bytes) => new Blob([bytes]));

export const placeOf = ({ sheet, cell, option }: SheetError) => option === 'ledger' && `${sheet}!${cell}`;
export const codeOf = (error: INRError | SheetError): ErrorCode => error.code;
// @ts-expect-error A mistyped code must not compile.
export const isAmbiguous = (error: INRError) => error.code === 'ambigous';
