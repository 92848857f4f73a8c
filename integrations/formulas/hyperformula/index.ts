import { callCellFunction, CELL_FUNCTIONS } from '../functions.js';
import { fault } from '../../../src/errors.js';
import { messageOf } from '../../adapter/errors.js';
import { readDefaults } from '../../adapter/full-adapter.js';
import type { AdapterOptions } from '../../adapter/options.js';
import { shiftDecimal } from '../../../src/decimal/plain-decimal.js';

export type { AdapterOptions } from '../../adapter/options.js';

/**
 * The `HyperFormula` class, typed by its shape. This package does not depend on it, because it is under the GPL.
 */
export interface HyperFormulaHost {
  /** Gives the plugin that has a function, if one has been registered. */
  getFunctionPlugin(name: string): unknown;
  /** Lists the languages in which functions need names. */
  getRegisteredLanguagesCodes(): string[];
  /** Adds a plugin's functions, with their names in each language. */
  registerFunctionPlugin(plugin: never, translations?: Record<string, Record<string, string>>): void;
}

/** The static methods of `HyperFormula` that manage its languages. */
interface LanguageRegistry {
  registerLanguage: (code: string, pack: unknown) => void;
  getLanguage(code: string): { extendFunctions(names: Record<string, string>): void };
}

/** The methods of HyperFormula's `FunctionPlugin` that are used here. */
interface Plugin {
  metadata(name: string): object;
  runFunction(
    args: unknown[],
    state: unknown,
    metadata: object,
    run: (...values: unknown[]) => unknown,
  ): unknown;
}

/** How HyperFormula passes a number that has a type, such as a percentage or a date. */
interface RichNumber {
  val: number;
  getDetailedType(): string;
}

type CellErrorClass = new (type: string, message: string) => unknown;

/**
 * Adds `INR`, `INR_COMPACT`, `INR_WORDS`, `INR_PARSE` and `INR_GST` to every engine built afterwards, in any
 * language.
 * @example
 * import { HyperFormula } from 'hyperformula';
 * registerINRFunctions(HyperFormula);
 * const engine = HyperFormula.buildFromArray([['=INR_COMPACT(150000)']], { licenseKey: 'gpl-v3' });
 * engine.getSheetValues(0); // → [['₹1.5L']]
 */
export function registerINRFunctions(
  host: HyperFormulaHost | { HyperFormula: HyperFormulaHost },
  defaults?: AdapterOptions,
): void {
  const engine = findClass(host);
  const plugin = createPlugin(engine, readDefaults(defaults));

  // The functions have the same names in every language.
  const names = Object.fromEntries(Object.keys(CELL_FUNCTIONS).map((name) => [name, name]));
  const translations = Object.fromEntries(engine.getRegisteredLanguagesCodes().map((code) => [code, names]));
  engine.registerFunctionPlugin(plugin as never, translations);
  addToLaterLanguages(engine as HyperFormulaHost & LanguageRegistry, names);
}

/** The caller may pass the `HyperFormula` class, or the module that exports it. */
function findClass(host: unknown): HyperFormulaHost {
  const given = Object(host) as Partial<HyperFormulaHost> & { HyperFormula?: HyperFormulaHost };
  if (given.HyperFormula) return given.HyperFormula;
  if (given.registerFunctionPlugin) return given as HyperFormulaHost;
  throw fault('invalid-option', 'The first argument must be the HyperFormula class or module', TypeError);
}

function createPlugin(engine: HyperFormulaHost, defaults: AdapterOptions): new () => Plugin {
  // `FunctionPlugin` is an export of the module, which we may not have. Every built-in plugin extends it, though.
  const FunctionPlugin = Object.getPrototypeOf(engine.getFunctionPlugin('ABS')) as new () => Plugin;

  class INRPlugin extends FunctionPlugin {
    static implementedFunctions = describeFunctions();

    evaluate(call: { procedureName: string; args: unknown[] }, state: unknown): unknown {
      const metadata = this.metadata(call.procedureName);
      const names = Object.keys(CELL_FUNCTIONS[call.procedureName]?.parameters ?? {});
      return this.runFunction(call.args, state, metadata, (...values) => {
        try {
          const cellValues = values.map((value, index) => fromHost(value, names[index]));
          return callCellFunction(call.procedureName, cellValues, defaults);
        } catch (error) {
          // `CellError` is an export of the module too. A call with no arguments fails, and so returns an instance.
          const sampleError = this.runFunction([], state, metadata, String) as object;
          const CellError = sampleError.constructor as CellErrorClass;
          return new CellError('VALUE', messageOf(error));
        }
      });
    }
  }
  return INRPlugin;
}

const wrappedHosts = new WeakSet<LanguageRegistry>();

/**
 * HyperFormula adds a plugin's function names only to the languages registered so far, and has no event for a new
 * one. So this wraps `registerLanguage`, once, to add them to each later language.
 */
function addToLaterLanguages(host: LanguageRegistry, names: Record<string, string>): void {
  if (wrappedHosts.has(host)) return;
  wrappedHosts.add(host);

  const register = host.registerLanguage.bind(host);
  host.registerLanguage = (code, pack) => {
    register(code, pack);
    host.getLanguage(code).extendFunctions(names);
  };
}

function describeFunctions(): Record<string, object> {
  const entries = Object.entries(CELL_FUNCTIONS).map(([name, { parameters }]) => {
    // `NOERROR` takes a value of any type. Declared as a number, a blank cell would arrive as 0.
    const described = Object.keys(parameters).map((parameter) => ({
      argumentType: 'NOERROR',
      passSubtype: true,
      optionalArg: parameter === 'options',
    }));
    return [name, { method: 'evaluate', parameters: described }] as const;
  });
  return Object.fromEntries(entries);
}

/** Converts the value that HyperFormula passes for a parameter into what the cell functions take. */
function fromHost(value: unknown, parameter: string | undefined): unknown {
  // A blank cell is a symbol.
  if (typeof value === 'symbol') return '';
  if (typeof value !== 'object' || value === null) return value;

  const number = value as RichNumber;
  const type = number.getDetailedType();
  // A date is held as a count of days.
  if (/DATE|TIME/.test(type)) throw fault('invalid-amount', 'A date or a time is not an amount', TypeError);
  // 18% is held as 0.18, which as a rate would be 0.18%.
  if (parameter === 'rate' && type === 'NUMBER_PERCENT') return `${shiftDecimal(number.val, 2)}%`;
  return number.val;
}
