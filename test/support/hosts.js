// Each template and message host, as a function from one call to what the reader sees. A host's error is thrown.
import MessageFormat from '@messageformat/core';
import Handlebars from 'handlebars';
import i18next from 'i18next';
import { registerINRFilters } from 'inr-format/filters';
import { createHandlebars } from 'inr-format/handlebars';
import { registerINRFormats } from 'inr-format/i18next';
import { inrMessage, withINR } from 'inr-format/intl-messageformat';
import { inrCustomFormatters, inrFunctions } from 'inr-format/messageformat';
import { createINR } from 'inr-format/view';
import ejs from 'ejs';
import { Liquid } from 'liquidjs';
import { MessageFormat as MessageFormat2 } from 'messageformat';
import nunjucks from 'nunjucks';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { createIntl, FormattedMessage, RawIntlProvider } from 'react-intl';

const list = (options, sign, separator) =>
  Object.entries(options)
    .map(([name, value]) => `${name}${sign}${JSON.stringify(value)}`)
    .join(separator);
const icu = (options) => `{a, inr, ${list(options, '=', ' ')}}`.replace(', }', '}');

function rethrow(error) {
  throw error;
}

export function withFilters(engine, defaults) {
  registerINRFilters(engine, defaults);
  return engine;
}

export function translator(message, defaults, lng = 'en') {
  const instance = i18next.createInstance();
  registerINRFormats(instance, defaults);
  instance.init({
    lng,
    fallbackLng: 'en',
    initAsync: false,
    resources: { en: { translation: { message } } },
  });
  return instance;
}

/** Those that write HTML. */
export const PAGE_HOSTS = {
  Handlebars: (a, options, defaults) =>
    createHandlebars(Handlebars, defaults).compile(`{{inr a ${list(options, '=', ' ')}}}`)({ a }),
  'Handlebars, angle tags': (a, options, defaults) =>
    createHandlebars(Handlebars, defaults).compile(`<<inr a ${list(options, '=', ' ')}>>`)({ a }),
  EJS: (a, options, defaults) =>
    ejs.render('<%= inr(a, options) %>', { inr: createINR(defaults), a, options }),
  Nunjucks: (a, options, defaults) =>
    withFilters(new nunjucks.Environment(), defaults).renderString(
      `{{ a | inr(${list(options, '=', ', ')}) }}`,
      { a },
    ),
  Liquid: (a, options, defaults) =>
    withFilters(new Liquid({ outputEscape: 'escape' }), defaults).parseAndRenderSync(
      `{{ a | inr: ${list(options, ': ', ', ')} }}`.replace(':  ', ' '),
      { a },
    ),
  i18next: (a, options, defaults) =>
    translator(`{{a, inr(${list(options, ': ', '; ')})}}`, defaults).t('message', { a }),
  'react-intl'(a, options, defaults) {
    const intl = withINR(
      createIntl({ locale: 'en', messages: { m: icu(options) }, onError: rethrow }),
      defaults,
    );
    return renderToStaticMarkup(
      createElement(
        RawIntlProvider,
        { value: intl },
        createElement(FormattedMessage, { id: 'm', values: { a } }),
      ),
    );
  },
};

export const HOSTS = {
  ...PAGE_HOSTS,
  'intl-messageformat': (a, options, defaults) => inrMessage(icu(options), 'en', defaults).format({ a }),
  '@messageformat/core': (a, options, defaults) =>
    new MessageFormat('en', { customFormatters: inrCustomFormatters(defaults) }).compile(icu(options))({ a }),
  'MessageFormat 2': (a, options, defaults) =>
    new MessageFormat2('en', `{$a :inr ${list(options, '=', ' ').replaceAll('"', '|')}}`, {
      functions: inrFunctions(defaults),
      bidiIsolation: 'none',
    }).format({ a }, rethrow),
};
