import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import express from 'express';
import { engine } from 'express-handlebars';
import Handlebars from 'handlebars';
import { gstInvoice } from 'inr-format';
import { inrLocals } from 'inr-format/express';
import { createHandlebars } from 'inr-format/handlebars';
import { inrMessage } from 'inr-format/intl-messageformat';
import { buyers, invoice, languages } from './data.js';
import { sheetRoutes } from './sheet-routes.js';
import { invoiceWorkbook } from './workbook.js';

const TERMS =
  'Please pay {total, inr, decimals=0} (about {total, inr, compact=long}) within {days, plural, one {# day} other {# days}}.';
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const isInterState = (request) => request.query.supply === 'inter-state';

const billFor = (request) => ({
  lines: invoice.lines,
  discount: invoice.discount,
  interState: isInterState(request),
});

export const app = express();
app.engine('hbs', engine({ handlebars: createHandlebars(Handlebars), extname: '.hbs' }));
app.set('view engine', 'hbs');
app.set('views', here('views'));
app.use(express.static(here('public')));

app.use(inrLocals({ locales: Object.keys(languages) }));
// Gives every view the chosen language, and the list for its language menu.
app.use((request, response, next) => {
  const language = response.locals.inr.locale;
  const choices = Object.entries(languages).map(([tag, name]) => ({ tag, name, isChosen: tag === language }));
  Object.assign(response.locals, { language, choices });
  next();
});

app.get('/', (request, response) => {
  const bill = billFor(request);
  const { total } = gstInvoice(bill);
  response.render('invoice', {
    ...invoice,
    title: `Tax invoice ${invoice.number}`,
    bill,
    interState: bill.interState,
    buyer: bill.interState ? buyers.interState : buyers.local,
    terms: inrMessage(TERMS, 'en-IN', { locale: response.locals.inr.locale }).format({
      total,
      days: invoice.dueInDays,
    }),
  });
});

app.get('/invoice.xlsx', async (request, response) => {
  const bytes = await invoiceWorkbook(billFor(request), response.locals.inr.locale);
  response.attachment('invoice.xlsx').send(Buffer.from(bytes));
});

app.use(sheetRoutes);

// The offline page is a file in the package, beside its main entry.
app.get('/page', (request, response) =>
  response.type('html').send(readFileSync(new URL('page.html', import.meta.resolve('inr-format')))),
);
app.get('/playground', (request, response) =>
  response.redirect(`/page?lang=${response.locals.language}#amount`),
);
