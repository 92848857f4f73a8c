import Handlebars from 'handlebars';
import { INRFormat, parse, toINR } from 'inr-format';
import { registerINRFilters } from 'inr-format/filters';
import { createHandlebars } from 'inr-format/handlebars';
import { INRFormat as LiteFormat } from 'inr-format/lite';
import { hi } from 'inr-format/locales/hi';
import { world } from 'inr-format/world';
import * as n2wordsEnglish from 'n2words/en-IN';
import * as n2wordsHindi from 'n2words/hi-IN';
import * as n2wordsTamil from 'n2words/ta-IN';
import * as peer from 'to-indian-currency';
import { ToWords } from 'to-words';
import { variedAmounts } from '../support/random.js';

export const AMOUNTS = variedAmounts(4000);

const RUPEES = { style: 'currency', currency: 'INR' };
const intl = new Intl.NumberFormat('en-IN', RUPEES);
const intlCompact = new Intl.NumberFormat('en-IN', {
  ...RUPEES,
  notation: 'compact',
  maximumFractionDigits: 2,
});

/** Reading the last character makes the engine join a string that it had only planned. */
const use = (text) => text.charCodeAt(text.length - 1);

function each(inputs, run, consume = use) {
  return () => {
    let sum = 0;
    for (const input of inputs) sum += consume(run(input));
    return sum;
  };
}

const ROW = '<tr><td>{{name}}</td><td>{{inr price}}</td><td>{{inr tax}}</td><td>{{inr total}}</td></tr>';
const rowsOf = (amounts) =>
  amounts.map((price, index) => ({
    name: 'Item',
    price,
    tax: amounts.at(-index),
    total: amounts[(index * 7) % amounts.length],
  }));

function handlebarsJob(name, amounts) {
  const byHand = Handlebars.create();
  byHand.registerHelper('inr', (amount) => intl.format(amount));
  const rows = rowsOf(amounts);
  const table = (handlebars) => each([{ rows }], handlebars.compile(`{{#each rows}}${ROW}{{/each}}`));
  return {
    name,
    target: 2.2,
    ours: table(createHandlebars(Handlebars)),
    peer: ['a helper over cached Intl', table(byHand)],
  };
}

/** Four tables of 1,000 rows. `prepare` compiles the source in an engine, once `register` has given it the filter. */
function filterJob(name, prepare) {
  const source = `{% for row in rows %}${ROW.replace(/\{\{(inr )?(\w+)\}\}/g, (_, inr, field) => `{{ row.${field}${inr ? ' | inr' : ''} }}`)}{% endfor %}`;
  const pages = [0, 1, 2, 3].map((page) => ({
    rows: rowsOf(AMOUNTS).slice(page * 1000, page * 1000 + 1000),
  }));
  const byHand = (engine) =>
    (engine.registerFilter ?? engine.addFilter).call(engine, 'inr', (amount) => intl.format(amount));
  return {
    name,
    target: 1,
    ours: each(pages, prepare(source, registerINRFilters)),
    peer: ['a filter over cached Intl', each(pages, prepare(source, byHand))],
  };
}

const inNunjucks = (nunjucks) => (source, register) => {
  const engine = new nunjucks.Environment();
  register(engine);
  const template = nunjucks.compile(source, engine);
  return (data) => template.render(data);
};

const inLiquid =
  ({ Liquid }) =>
  (source, register) => {
    const engine = new Liquid();
    register(engine);
    const template = engine.parse(source);
    return (data) => engine.renderSync(template, data);
  };

function wordsJob(name, target, locale, n2words, amounts = AMOUNTS) {
  return {
    name,
    target,
    ours: each(amounts, new INRFormat(locale, { words: true }).format),
    peer: ['n2words', each(amounts, n2words.toCurrency)],
  };
}

function worldJob(name, locale, currency) {
  const toWords = new ToWords({ localeCode: locale });
  return {
    name,
    target: 1,
    ours: each(AMOUNTS, new INRFormat(locale, { words: true, languages: world, currency }).format),
    peer: ['to-words', each(AMOUNTS, (amount) => toWords.convert(amount, { currency: true }))],
  };
}

function besideIntl(name, target, run, amounts = AMOUNTS, runIntl = intl.format) {
  return { name, target, ours: each(amounts, run), peer: ['cached Intl', each(amounts, runIntl)] };
}

const STRINGS = AMOUNTS.map((amount) => amount.toFixed(2));
const PAISE = STRINGS.map((text) => BigInt(text.replace('.', '')));
const countParts = (parts) => parts.length + use(parts.at(-1).value);

/** Each is made when it runs, so that no job warms the code for another. `target` is the ratio to reach. */
export const JOBS = [
  () => besideIntl('`format`, of numbers', 5, new INRFormat().format),
  () => besideIntl('of decimal strings', 5, new INRFormat().format, STRINGS),
  () =>
    besideIntl('of bigint paise', 4, new INRFormat({ minorUnits: true }).format, PAISE, (paise) =>
      intl.format(Number(paise) / 100),
    ),
  () => besideIntl('in `/lite`', 5, new LiteFormat().format),
  () => ({
    name: '`formatToParts`',
    target: 15,
    ours: each(AMOUNTS, new INRFormat().formatToParts, countParts),
    peer: ['cached Intl', each(AMOUNTS, (amount) => intl.formatToParts(amount), countParts)],
  }),
  () => besideIntl('Compact', 4, new INRFormat({ compact: true }).format, AMOUNTS, intlCompact.format),
  () => besideIntl('`toINR` with a pack as `locale`', 1.5, (amount) => toINR(amount, { locale: hi })),
  () => ({
    name: 'Construct and format, with options seen before',
    target: 100,
    ours: each(AMOUNTS, (amount) => new INRFormat('en-IN', RUPEES).format(amount)),
    peer: ['a new Intl', each(AMOUNTS, (amount) => new Intl.NumberFormat('en-IN', RUPEES).format(amount))],
  }),
  () => ({
    name: '`toINR`',
    target: 150,
    ours: each(AMOUNTS, toINR),
    peer: ['to-indian-currency', each(AMOUNTS, peer.toINR)],
  }),
  () => {
    const texts = AMOUNTS.map(
      (amount, index) =>
        [toINR(amount), `Rs. ${toINR(amount).slice(1)}`, toINR(amount, { compact: true })][index % 3],
    );
    return {
      name: '`parse`',
      target: 9,
      ours: each(texts, parse, Number),
      peer: ['to-indian-currency', each(texts, peer.parse, Number)],
    };
  },
  () => wordsJob('Words, English', 4.5, 'en-IN', n2wordsEnglish),
  () => wordsJob('Words, Hindi', 4.5, 'hi-IN', n2wordsHindi),
  () => wordsJob('Words, Tamil', 4, 'ta-IN', n2wordsTamil),
  () => wordsJob('Words, English, of strings', 4, 'en-IN', n2wordsEnglish, STRINGS),
  () => worldJob('Words, French', 'fr-FR', 'EUR'),
  () => worldJob('Words, Spanish', 'es-ES', 'EUR'),
  () => worldJob('Words, Russian', 'ru-RU', 'RUB'),
  () => handlebarsJob('A Handlebars row, of numbers', AMOUNTS),
  () => handlebarsJob('A Handlebars row, of strings', STRINGS),
  // Loading Nunjucks slows every string method of the process, so it must not load for the other jobs.
  async () => filterJob('A Nunjucks row', inNunjucks((await import('nunjucks')).default)),
  async () => filterJob('A Liquid row', inLiquid(await import('liquidjs'))),
];
