import { fault, quote } from '../../../src/errors.js';
import { layerOptions } from '../../../src/format/settings/layer-options.js';
import { FORMAT_RULES } from '../../../src/format/settings/option-rules.js';
import { follows } from '../../../src/options/check-options.js';
import { pick } from '../../../src/options/records.js';
import { locate } from '../../adapter/errors.js';
import { OPERATIONS } from '../../adapter/operations.js';
import { readOptionText } from '../../adapter/option-text.js';
import { readDefaults } from '../../adapter/full-adapter.js';
import type { AdapterOptions } from '../../adapter/options.js';
import { requireMethod } from '../../adapter/require-method.js';

export type { AdapterOptions } from '../../adapter/options.js';

/** An i18next instance. */
export interface I18next {
  on(event: 'initialized', listener: () => void): unknown;
}

type Values = Partial<Record<string, unknown>> & {
  interpolationkey?: string;
  formatParams?: Partial<Record<string, object>>;
};
type HostFormat = (value: unknown, format?: string, language?: string, values?: Values) => unknown;

interface Internals {
  format?: HostFormat;
  options: { interpolation?: { format?: HostFormat } };
  services: {
    interpolator?: { format: HostFormat; formatSeparator: string };
    formatter?: { formats?: object };
  };
}

/** One format of a chain. */
interface Step {
  /** As it is written, with its options. */
  step: string;
  name: string;
  options: string;
}

const FORMATS = new Map([
  ['inr', OPERATIONS.inr],
  ['inrwords', OPERATIONS.inrWords],
]);
/** The options of a format, such as `(symbol: "Rs. "; decimals: 0)`. A separator inside them parts nothing. */
const BRACKETED_OPTIONS = /^\(((?:"[^"]*"|'[^']*'|[^"')])*)\)/;
/** The tag in a language code, such as `hi_IN` in `hi_IN.UTF-8`. */
const LEADING_TAG = /^[a-z]{2,3}(?![a-z\d])(?:[-_][a-z\d]{1,8}(?![a-z\d]))*/i;
/** These take any text, so a value of the message with such a name cannot be told from an option. */
const FREE_TEXT = ['symbol', 'currencyWord', 'pattern'];

/**
 * Adds the formats `inr` and `inrWords`. They stand in front of i18next's own formatter, which would swallow an
 * error and print the raw number, and would never pass on a missing amount.
 * @example
 * import i18next from 'i18next';
 * await i18next.init({ lng: 'en', resources: { en: { translation: { due: '{{total, inr}}' } } } });
 * registerINRFormats(i18next);
 * i18next.t('due', { total: 150000 }); // → '₹1,50,000.00'
 */
export function registerINRFormats(i18next: I18next, defaults?: AdapterOptions): void {
  requireMethod(i18next, 'on', 'an i18next instance');
  const checked = readDefaults(defaults);
  const host = i18next as I18next & Internals;

  function install(): void {
    const { interpolator, formatter } = host.services;
    if (!interpolator) return;
    const theirs = interpolator.format;
    const isOurs = (name: string): boolean =>
      /^inr/i.test(name) && !(name.toLowerCase() in (formatter?.formats ?? {}));
    const format: HostFormat = (value, text = '', language, values) => {
      const steps = readSteps(text, interpolator.formatSeparator);
      if (!steps.some(({ name }) => isOurs(name))) return theirs(value, text, language, values);
      try {
        return steps.reduce(
          (result, { step, name, options }) =>
            isOurs(name)
              ? run(name, result, readCall(options, values), { locale: toTag(language), ...checked })
              : theirs(result, step, language, values),
          value,
        );
      } catch (error) {
        throw locate(error, `{{${values?.interpolationkey ?? '…'}, ${text}}}`);
      }
    };
    // A clone takes its format from the options.
    for (const holder of [host, interpolator, host.options.interpolation ?? {}]) holder.format = format;
  }
  install();
  i18next.on('initialized', install);
}

/** Cuts a chain of formats, such as `inrWords(cheque), uppercase`, at i18next's separator. */
function readSteps(text: string, separator: string): Step[] {
  const steps: Step[] = [];
  let rest = text;
  while (rest !== '') {
    const [head = ''] = rest.split(separator, 1);
    const [name = ''] = head.split('(', 1);
    const [bracketed = '', options = ''] = BRACKETED_OPTIONS.exec(rest.slice(name.length)) ?? [];
    const next = rest.indexOf(separator, name.length + bracketed.length);
    const step = next < 0 ? rest : rest.slice(0, next);
    if (name.trim() !== '')
      steps.push({ step, name: name.trim(), options: bracketed ? options : step.slice(name.length) });
    rest = rest.slice(step.length + separator.length);
  }
  return steps;
}

/** i18next takes any text as a language. One that holds no tag gets English, as an unknown language does. */
function toTag(language = ''): string {
  return LEADING_TAG.exec(language)?.[0].replaceAll('_', '-') ?? 'en';
}

function run(name: string, amount: unknown, call: AdapterOptions, defaults: AdapterOptions): string {
  const operation = FORMATS.get(name.toLowerCase());
  if (!operation)
    throw fault('invalid-option', `There is no format ${quote(name)}; there are inr and inrWords`);
  return operation.run([amount], call, defaults);
}

/** The message's options, under those of the call to `t`, as in i18next's own formats. */
function readCall(text: string, values: Values = {}): AdapterOptions {
  const written = (text.match(/(?:"[^"]*"|'[^']*'|[^;])+/g) ?? []).map((option) => option.replace(':', '='));
  const names = Object.entries(FORMAT_RULES).flatMap(([name, rule]) =>
    !FREE_TEXT.includes(name) && follows(values[name], rule) ? name : [],
  );
  const { lng, ...own } = (values.formatParams?.[values.interpolationkey ?? ''] ?? {}) as AdapterOptions & {
    lng?: string;
  };
  const call: AdapterOptions = { ...pick(values, names), ...(lng && { locale: toTag(lng) }), ...own };
  if (typeof call.locale === 'string') call.locale = call.locale.replaceAll('_', '-');
  return layerOptions(readOptionText(written.join(' ')), call);
}
