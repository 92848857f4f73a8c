import { callCellFunction, CELL_FUNCTIONS } from '../functions.js';
import { fault } from '../../../src/errors.js';
import { messageOf } from '../../adapter/errors.js';
import { readDefaults } from '../../adapter/full-adapter.js';
import type { AdapterOptions } from '../../adapter/options.js';
import { shiftDecimal } from '../../../src/decimal/plain-decimal.js';

export type { AdapterOptions } from '../../adapter/options.js';

/** The `HyperFormula` class, by its shape. Its licence keeps it out of this package. */
export interface HyperFormulaHost {
  getFunctionPlugin(name: string): unknown;
  getRegisteredLanguagesCodes(): string[];
  registerFunctionPlugin(plugin: never, translations?: Record<string, Record<string, string>>): void;
}

/** The part of the class that keeps its languages. */
interface LanguageRegistry {
  registerLanguage: (code: string, pack: unknown) => void;
  getLanguage(code: string): { extendFunctions(names: Record<string, string>): void };
}

interface Plugin {
  metadata(name: string): object;
  runFunction(
    args: unknown[],
    state: unknown,
    metadata: object,
    run: (...values: unknown[]) => unknown,
  ): unknown;
}

/** A number with a kind, such as a percentage. */
interface RichNumber {
  val: number;
  getDetailedType(): string;
}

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
  const given = Object(host) as Partial<HyperFormulaHost> & { HyperFormula?: HyperFormulaHost };
  const engine = given.HyperFormula ?? (given.registerFunctionPlugin && (given as HyperFormulaHost));
  if (!engine)
    throw fault('invalid-option', 'The first argument must be the HyperFormula class or module', TypeError);
  const checked = readDefaults(defaults);
  // The class alone does not offer the base class of plugins, but each built-in plugin extends it.
  const FunctionPlugin = Object.getPrototypeOf(engine.getFunctionPlugin('ABS')) as new () => Plugin;

  class INRPlugin extends FunctionPlugin {
    static implementedFunctions = describeFunctions();

    evaluate(call: { procedureName: string; args: unknown[] }, state: unknown): unknown {
      const metadata = this.metadata(call.procedureName);
      const names = Object.keys(CELL_FUNCTIONS[call.procedureName]?.parameters ?? {});
      return this.runFunction(call.args, state, metadata, (...values) => {
        try {
          return callCellFunction(
            call.procedureName,
            values.map((value, index) => fromHost(value, names[index] === 'rate')),
            checked,
          );
        } catch (error) {
          // Nor does it offer CellError, which is what a call without arguments gives.
          const { constructor } = this.runFunction([], state, metadata, String) as object;
          return new (constructor as new (type: string, message: string) => unknown)(
            'VALUE',
            messageOf(error),
          );
        }
      });
    }
  }

  const names = Object.fromEntries(Object.keys(CELL_FUNCTIONS).map((name) => [name, name]));
  const translations = Object.fromEntries(engine.getRegisteredLanguagesCodes().map((code) => [code, names]));
  engine.registerFunctionPlugin(INRPlugin as never, translations);
  addToLaterLanguages(engine as HyperFormulaHost & LanguageRegistry, names);
}

const wrappedHosts = new WeakSet<LanguageRegistry>();

/** HyperFormula gives a plugin's names only to the languages that it already has, and announces no new one. */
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
    // As a number, a blank cell would arrive as 0.
    const described = Object.keys(parameters).map((parameter) => ({
      argumentType: 'NOERROR',
      passSubtype: true,
      optionalArg: parameter === 'options',
    }));
    return [name, { method: 'evaluate', parameters: described }] as const;
  });
  return Object.fromEntries(entries);
}

function fromHost(value: unknown, isRate: boolean): unknown {
  if (typeof value === 'symbol') return '';
  if (typeof value !== 'object' || value === null) return value;
  const number = value as RichNumber;
  // A date is held as a count of days.
  if (/DATE|TIME/.test(number.getDetailedType()))
    throw fault('invalid-amount', 'A date or a time is not an amount', TypeError);
  // 18% is held as 0.18, which as a rate would be 0.18%.
  return isRate && number.getDetailedType() === 'NUMBER_PERCENT'
    ? `${shiftDecimal(number.val, 2)}%`
    : number.val;
}
