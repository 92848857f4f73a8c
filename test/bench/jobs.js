// The jobs of the engine and the templates, each with its peer.
import Handlebars from 'handlebars';
import * as n2wordsEnglish from 'n2words/en-IN';
import * as n2wordsHindi from 'n2words/hi-IN';
import * as n2wordsTamil from 'n2words/ta-IN';
import * as toIndianCurrency from 'to-indian-currency';
import { ToWords } from 'to-words';
import { mixedAmounts } from './amounts.js';

export const AMOUNTS = mixedAmounts(4000);
const NEGATIVES = AMOUNTS.map((amount) => -Math.abs(amount));
const STRINGS = AMOUNTS.map((amount) => amount.toFixed(2));
const PAISE = STRINGS.map((text) => BigInt(text.replace('.', '')));

const RUPEES = { style: 'currency', currency: 'INR' };
const intl = new Intl.NumberFormat('en-IN', RUPEES);

/** Reading the last character makes V8 join a string that it had only planned to join. */
const useText = (text) => text.charCodeAt(text.length - 1);
const useParts = (parts) => parts.length + useText(parts.at(-1).value);

/** Gives a function that runs the work on each input, and adds up what `use` makes of the results. */
function each(inputs, work, use = useText) {
  return () => {
    let sum = 0;
    for (const input of inputs) sum += use(work(input));
    return sum;
  };
}

function besideIntl(format, amounts = AMOUNTS, formatWithIntl = intl.format) {
  return { ours: each(amounts, format), peerName: 'cached Intl', peer: each(amounts, formatWithIntl) };
}

async function formatJob(load, amounts, entry = 'inr-format') {
  const { INRFormat } = await load(entry);
  return besideIntl(new INRFormat().format, amounts);
}

async function paiseJob(load, entry = 'inr-format') {
  const { INRFormat } = await load(entry);
  const formatWithIntl = (paise) => intl.format(Number(paise) / 100);
  return besideIntl(new INRFormat({ minorUnits: true }).format, PAISE, formatWithIntl);
}

async function partsJob(load) {
  const { INRFormat } = await load('inr-format');
  return {
    ours: each(AMOUNTS, new INRFormat().formatToParts, useParts),
    peerName: 'cached Intl',
    peer: each(AMOUNTS, (amount) => intl.formatToParts(amount), useParts),
  };
}

async function compactJob(load) {
  const { INRFormat } = await load('inr-format');
  const compact = new Intl.NumberFormat('en-IN', {
    ...RUPEES,
    notation: 'compact',
    maximumFractionDigits: 2,
  });
  return besideIntl(new INRFormat({ compact: true }).format, AMOUNTS, compact.format);
}

async function oneCallJob(load) {
  const { toINR } = await load('inr-format');
  return besideIntl((amount) => toINR(amount, { locale: 'hi' }));
}

async function constructJob(load) {
  const { INRFormat } = await load('inr-format');
  return besideIntl((amount) => new INRFormat('en-IN', RUPEES).format(amount));
}

/** The texts are like "₹1,234.50", "Rs. 1,234.50" and "₹1.23K". None is negative, since the peer refuses "-Rs. 5". */
async function parseJob(load) {
  const { parse, toINR } = await load('inr-format');
  const forms = [{}, { symbol: 'Rs. ' }, { compact: true }];
  const texts = AMOUNTS.map((amount, index) => toINR(Math.abs(amount), forms[index % forms.length]));
  return {
    ours: each(texts, (text) => parse(text), Number),
    peerName: 'to-indian-currency',
    peer: each(texts, (text) => toIndianCurrency.parse(text), Number),
  };
}

/** n2words writes lower case, and its time includes no change of case. */
async function wordsJob(load, options, n2words, amounts = AMOUNTS) {
  const { INRFormat } = await load('inr-format');
  return {
    ours: each(amounts, new INRFormat({ ...options, words: true }).format),
    peerName: 'n2words',
    peer: each(amounts, n2words.toCurrency),
  };
}

async function worldJob(load, locale, currency) {
  const { INRFormat } = await load('inr-format');
  const { world } = await load('inr-format/world');
  const toWords = new ToWords({ localeCode: locale, converterOptions: { currency: true } });
  return {
    ours: each(AMOUNTS, new INRFormat(locale, { words: true, languages: world, currency }).format),
    peerName: 'to-words',
    peer: each(AMOUNTS, (amount) => toWords.convert(amount)),
  };
}

const HANDLEBARS_TABLE =
  '{{#each rows}}<tr><td>{{name}}</td><td>{{inr price}}</td><td>{{inr tax}}</td><td>{{inr total}}</td></tr>{{/each}}';
const FILTER_TABLE =
  '{% for row in rows %}<tr><td>{{ row.name }}</td><td>{{ row.price | inr }}</td>' +
  '<td>{{ row.tax | inr }}</td><td>{{ row.total | inr }}</td></tr>{% endfor %}';
const ROWS_IN_A_TABLE = 1000;

/** The data of several tables, with one row for each amount. */
function tablesOf(amounts) {
  const rows = amounts.map((price, index) => ({
    name: 'Item',
    price,
    tax: amounts.at(-index),
    total: amounts[(index * 7) % amounts.length],
  }));
  const tables = [];
  for (let start = 0; start < rows.length; start += ROWS_IN_A_TABLE)
    tables.push({ rows: rows.slice(start, start + ROWS_IN_A_TABLE) });
  return tables;
}

async function handlebarsJob(load, amounts) {
  const { createHandlebars } = await load('inr-format/handlebars');
  const withIntl = Handlebars.create();
  withIntl.registerHelper('inr', (amount) => intl.format(amount));
  const tables = tablesOf(amounts);
  return {
    ours: each(tables, createHandlebars(Handlebars).compile(HANDLEBARS_TABLE)),
    peerName: 'a helper over cached Intl',
    peer: each(tables, withIntl.compile(HANDLEBARS_TABLE)),
  };
}

async function nunjucksJob(load) {
  // Loading Nunjucks slows every string method of the process, so it must not load for the other jobs.
  const { default: nunjucks } = await import('nunjucks');
  const { registerINRFilters } = await load('inr-format/filters');
  const withOurs = new nunjucks.Environment();
  registerINRFilters(withOurs);
  const withIntl = new nunjucks.Environment().addFilter('inr', (amount) => intl.format(amount));
  function renderTables(environment) {
    const template = nunjucks.compile(FILTER_TABLE, environment);
    return each(tablesOf(AMOUNTS), (data) => template.render(data));
  }
  return {
    ours: renderTables(withOurs),
    peerName: 'a filter over cached Intl',
    peer: renderTables(withIntl),
  };
}

async function liquidJob(load) {
  const { Liquid } = await import('liquidjs');
  const { registerINRFilters } = await load('inr-format/filters');
  const withOurs = new Liquid();
  registerINRFilters(withOurs);
  const withIntl = new Liquid();
  withIntl.registerFilter('inr', (amount) => intl.format(amount));
  function renderTables(engine) {
    const template = engine.parse(FILTER_TABLE);
    return each(tablesOf(AMOUNTS), (data) => engine.renderSync(template, data));
  }
  return {
    ours: renderTables(withOurs),
    peerName: 'a filter over cached Intl',
    peer: renderTables(withIntl),
  };
}

/** Each job takes `load`, which gives an entry of the package from one of its two builds. */
export const JOBS = {
  '`format` of numbers': (load) => formatJob(load, AMOUNTS),
  '`format` of decimal strings': (load) => formatJob(load, STRINGS),
  '`format` of bigint paise': (load) => paiseJob(load),
  '`/lite`, numbers': (load) => formatJob(load, AMOUNTS, 'inr-format/lite'),
  '`/lite`, decimal strings': (load) => formatJob(load, STRINGS, 'inr-format/lite'),
  '`/lite`, bigint paise': (load) => paiseJob(load, 'inr-format/lite'),
  '`formatToParts`': partsJob,
  Compact: compactJob,
  '`toINR` with options': oneCallJob,
  'A new formatter for each amount': constructJob,
  '`parse`': parseJob,
  'English words': (load) => wordsJob(load, {}, n2wordsEnglish),
  'English words of strings': (load) => wordsJob(load, {}, n2wordsEnglish, STRINGS),
  'English words of negatives': (load) => wordsJob(load, {}, n2wordsEnglish, NEGATIVES),
  'English words in lower case': (load) => wordsJob(load, { letterCase: 'lower' }, n2wordsEnglish),
  'Hindi words': (load) => wordsJob(load, { locale: 'hi' }, n2wordsHindi),
  'Tamil words': (load) => wordsJob(load, { locale: 'ta' }, n2wordsTamil),
  'French words': (load) => worldJob(load, 'fr-FR', 'EUR'),
  'Spanish words': (load) => worldJob(load, 'es-ES', 'EUR'),
  'Russian words': (load) => worldJob(load, 'ru-RU', 'RUB'),
  'A Handlebars row of numbers': (load) => handlebarsJob(load, AMOUNTS),
  'A Handlebars row of strings': (load) => handlebarsJob(load, STRINGS),
  'A Nunjucks row': nunjucksJob,
  'A Liquid row': liquidJob,
};
