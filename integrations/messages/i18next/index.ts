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
  /** Calls the listener each time the instance has been initialized. */
  on(event: 'initialized', listener: () => void): unknown;
}

/** The second argument of `t`: the message's values and options together. i18next adds the placeholder's name. */
type TranslateOptions = Partial<Record<string, unknown>> & {
  interpolationkey?: string;
  formatParams?: Partial<Record<string, object>>;
};
type HostFormat = (value: unknown, format?: string, language?: string, values?: TranslateOptions) => unknown;

/** The fields of an i18next instance that hold its format function. Its public types do not have them all. */
interface Internals {
  format?: HostFormat;
  options: { interpolation?: { format?: HostFormat } };
  services: {
    interpolator?: { format: HostFormat; formatSeparator: string };
    formatter?: { formats?: object };
  };
}

/** One format of a chain such as `inrWords(cheque), uppercase`. */
interface Step {
  /** The whole step as it is written: `inrWords(cheque)`. */
  source: string;
  name: string;
  /** The text of its options: `cheque`. */
  options: string;
}

/** By lower-case name, since i18next ignores the case of a format's name. */
const FORMATS = new Map([
  ['inr', OPERATIONS.inr],
  ['inrwords', OPERATIONS.inrWords],
]);
/** Matches the options of a format, such as `(symbol: "Rs. "; decimals: 0)`. Quoted text may hold a bracket. */
const BRACKETED_OPTIONS = /^\(((?:"[^"]*"|'[^']*'|[^"')])*)\)/;
/** Matches each option of `symbol: "Rs. "; decimals: 0`. Quoted text may hold a semicolon. */
const ONE_OPTION = /(?:"[^"]*"|'[^']*'|[^;])+/g;
/** The tag in a language code, such as `hi_IN` in `hi_IN.UTF-8`. */
const LEADING_TAG = /^[a-z]{2,3}(?![a-z\d])(?:[-_][a-z\d]{1,8}(?![a-z\d]))*/i;
/**
 * These options take any text. They are not read from the argument of `t`, where a value that the message prints
 * could have the same name.
 */
const FREE_TEXT_OPTIONS = ['symbol', 'currencyWord', 'pattern'];

/**
 * Adds the formats `inr` and `inrWords`. They run before i18next's own formatter and not through it, because it
 * would swallow an error and print the raw number, and would never pass on a missing amount.
 * @example
 * import i18next from 'i18next';
 * await i18next.init({ lng: 'en', resources: { en: { translation: { due: '{{total, inr}}' } } } });
 * registerINRFormats(i18next);
 * i18next.t('due', { total: 150000 }); // → '₹1,50,000.00'
 */
export function registerINRFormats(i18next: I18next, defaults?: AdapterOptions): void {
  requireMethod(i18next, 'on', 'an i18next instance');
  const checkedDefaults = readDefaults(defaults);
  const host = i18next as I18next & Internals;

  // `init` makes a new interpolator, so the formats are installed again after it.
  install(host, checkedDefaults);
  i18next.on('initialized', () => {
    install(host, checkedDefaults);
  });
}

/** Replaces the instance's format function with one that runs our formats, and passes all others on. */
function install(host: Internals, defaults: AdapterOptions): void {
  const { interpolator, formatter } = host.services;
  if (!interpolator) return;

  const hostFormat = interpolator.format;
  // A mistyped name such as `inrWord` counts as ours, so that it fails. One that the user has registered does not.
  const isOurs = ({ name }: Step): boolean =>
    /^inr/i.test(name) && !(name.toLowerCase() in (formatter?.formats ?? {}));

  const format: HostFormat = (value, text = '', language, values) => {
    const steps = readSteps(text, interpolator.formatSeparator);
    if (!steps.some(isOurs)) return hostFormat(value, text, language, values);
    try {
      let result = value;
      for (const step of steps) {
        result = isOurs(step)
          ? runFormat(step.name, result, readCall(step.options, values), {
              locale: toTag(language),
              ...defaults,
            })
          : hostFormat(result, step.source, language, values);
      }
      return result;
    } catch (error) {
      throw locate(error, `{{${values?.interpolationkey ?? '…'}, ${text}}}`);
    }
  };

  host.format = format;
  interpolator.format = format;
  // A clone of the instance takes its format function from the options.
  if (host.options.interpolation) host.options.interpolation.format = format;
}

/** Cuts a chain of formats, such as `inrWords(cheque), uppercase`, at i18next's separator. */
function readSteps(text: string, separator: string): Step[] {
  const steps: Step[] = [];
  let rest = text;
  while (rest !== '') {
    const [head = ''] = rest.split(separator, 1);
    const [name = ''] = head.split('(', 1);
    const [bracketed = '', options = ''] = BRACKETED_OPTIONS.exec(rest.slice(name.length)) ?? [];
    // A separator inside the brackets does not end the step.
    const end = rest.indexOf(separator, name.length + bracketed.length);
    const source = end < 0 ? rest : rest.slice(0, end);

    if (name.trim() !== '')
      steps.push({ source, name: name.trim(), options: bracketed ? options : source.slice(name.length) });
    rest = rest.slice(source.length + separator.length);
  }
  return steps;
}

/** Turns i18next's language, which may be any text, into a language tag. Text that holds no tag gives English. */
function toTag(language = ''): string {
  return LEADING_TAG.exec(language)?.[0].replaceAll('_', '-') ?? 'en';
}

function runFormat(name: string, amount: unknown, call: AdapterOptions, defaults: AdapterOptions): string {
  const operation = FORMATS.get(name.toLowerCase());
  if (!operation)
    throw fault('invalid-option', `There is no format ${quote(name)}; there are inr and inrWords`);
  return operation.run([amount], call, defaults);
}

/**
 * The options of one placeholder. As in i18next's own formats, they come from three places, each of which overrides
 * the one before: the `text` in the message, the argument of `t`, and its `formatParams` for this placeholder.
 */
function readCall(text: string, values: TranslateOptions = {}): AdapterOptions {
  const inMessage = (text.match(ONE_OPTION) ?? []).map((option) => option.replace(':', '='));

  // A field of the argument is taken for an option only if its value is valid for that option.
  const optionNames = Object.entries(FORMAT_RULES)
    .filter(([name, rule]) => !FREE_TEXT_OPTIONS.includes(name) && follows(values[name], rule))
    .map(([name]) => name);
  const formatParams = values.formatParams?.[values.interpolationkey ?? ''] ?? {};
  const { lng, ...params } = formatParams as AdapterOptions & { lng?: string };

  const call: AdapterOptions = {
    ...pick(values, optionNames),
    ...(lng && { locale: toTag(lng) }),
    ...params,
  };
  if (typeof call.locale === 'string') call.locale = call.locale.replaceAll('_', '-');
  return layerOptions(readOptionText(inMessage.join(' ')), call);
}
