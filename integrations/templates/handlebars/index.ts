import type { AdapterOptions } from '../../adapter/options.js';
import { requireMethod } from '../../adapter/require-method.js';
import { expandAngleTags, type SyntaxNode } from './angle-tags.js';
import { inrHelpers } from './helpers.js';

export { inrHelpers } from './helpers.js';

export type { AdapterOptions } from '../../adapter/options.js';
export type { INRHelpers } from './helpers.js';

/** Handlebars, `handlebars/runtime`, or a view engine such as hbs. */
export interface HelperRegistry {
  /** Adds one helper. */
  registerHelper(name: string, helper: (...values: unknown[]) => unknown): unknown;
}

type Parser = (input: string | SyntaxNode, options?: object) => SyntaxNode;

interface Parsers {
  parse?: Parser;
  parseWithoutProcessing?: Parser;
}

/**
 * Adds the helpers to a Handlebars environment.
 * @example
 * import Handlebars from 'handlebars';
 * registerINRHelpers(Handlebars);
 * Handlebars.compile('{{inr total}}')({ total: 150000 }); // → '₹1,50,000.00'
 */
export function registerINRHelpers(handlebars: HelperRegistry, defaults?: AdapterOptions): void {
  requireMethod(handlebars, 'registerHelper', 'Handlebars');
  for (const [name, helper] of Object.entries(inrHelpers(defaults))) handlebars.registerHelper(name, helper);
}

/**
 * A Handlebars environment of its own, with the helpers, in which `<<inr amount>>` means `{{inr amount}}`.
 * @example
 * import Handlebars from 'handlebars';
 * createHandlebars(Handlebars).compile('<<inr total compact=true>>')({ total: 150000 }); // → '₹1.5L'
 */
export function createHandlebars<Environment extends HelperRegistry>(
  handlebars: { create(): Environment },
  defaults?: AdapterOptions,
): Environment {
  requireMethod(handlebars, 'create', 'Handlebars');
  const environment = handlebars.create();
  registerINRHelpers(environment, defaults);
  enableAngleTags(environment as Parsers);
  return environment;
}

/** Wraps both of an environment's parsers, so that they expand `<<inr …>>` before white space is processed. */
function enableAngleTags(environment: Parsers): void {
  const { parse, parseWithoutProcessing } = environment;
  // `handlebars/runtime` has no parser, since its templates are precompiled.
  if (!parse || !parseWithoutProcessing) return;

  const parseWithTags: Parser = (input, options) => {
    if (typeof input !== 'string') return input;
    const parseText = (text: string): SyntaxNode => parseWithoutProcessing(text, options);
    return expandAngleTags(parseText(input), parseText);
  };
  environment.parseWithoutProcessing = parseWithTags;
  environment.parse = (input, options) => parse(parseWithTags(input, options), options);
}
