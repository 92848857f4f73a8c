// The "One amount" view: a typed amount in every form, its GST, and a formula and code that write it.
import { gstBreakup, type INRFormatOptions, toINR } from 'inr-format';
import type { JSX } from 'preact';
import { wordsFormula } from '../../formulas/spreadsheet/words-formula.js';
import { Checkbox, Select, TextField } from '../parts/controls.js';
import { CopyButton } from '../parts/copy-button.js';
import { type Update, useViewState } from '../parts/use-view-state.js';
import { CurrencyWordSelect, INITIAL_LOCALE, LanguageSelect } from '../parts/wording-choices.js';
import { GST_RATES } from '../ready/fields.js';
import { readTyped } from './read-typed.js';
import { snippetsFor } from './snippets.js';

const FORMS = {
  Figures: {},
  Short: { compact: true },
  'Lakhs and crores': { compact: 'long' },
  Words: { words: true },
  Cheque: { words: 'cheque' },
} satisfies Record<string, INRFormatOptions>;

type FormName = keyof typeof FORMS;

interface AmountState {
  text: string;
  locale: string;
  isNative: boolean;
  currencyWord: string | undefined;
  rate: string;
  inclusive: boolean;
  interState: boolean;
  /** The cell whose amount the formula spells, such as "A1". */
  cell: string;
  /** The form that the formula writes. */
  formulaForm: 'Words' | 'Cheque';
  /** The form that the snippets of code write. */
  codeForm: FormName;
}

interface PartProps {
  state: AmountState;
  update: Update<AmountState>;
  /** It is undefined while the typed text cannot be read. The controls are shown all the same. */
  amount: string | undefined;
}

const INITIAL_STATE: AmountState = {
  text: 'Rs. 12,34,567.50/-',
  locale: INITIAL_LOCALE,
  isNative: false,
  currencyWord: undefined,
  rate: '18',
  inclusive: false,
  interState: false,
  cell: 'A1',
  formulaForm: 'Cheque',
  codeForm: 'Figures',
};
const FORM_NAMES = Object.keys(FORMS) as FormName[];

export function AmountView(): JSX.Element {
  const [state, update] = useViewState(INITIAL_STATE);
  const { amount, remark } = readTyped(state.text);
  const remarkClass = amount === undefined ? 'problem' : 'remarks';
  const props = { state, update, amount };
  return (
    <>
      <h2>One amount, in every form</h2>
      <div class="row first-wide">
        <TextField
          label="Amount, in figures or words"
          value={state.text}
          isInvalid={amount === undefined}
          onChange={(text) => {
            update({ text });
          }}
        />
        <LanguageSelect
          label="Written in"
          value={state.locale}
          onChange={(locale) => {
            update({ locale });
          }}
        />
        <CurrencyWordSelect
          value={state.currencyWord}
          onChange={(currencyWord) => {
            update({ currencyWord });
          }}
        />
        <Checkbox
          label="Native digits"
          isChecked={state.isNative}
          onChange={(isNative) => {
            update({ isNative });
          }}
        />
      </div>
      <p role="status" class={remark ? remarkClass : undefined}>
        {remark}
      </p>
      <dl class="forms">
        {FORM_NAMES.map((name) => (
          <Result
            key={name}
            name={name}
            locale={state.locale}
            text={attempt(amount, (value) => toINR(value, optionsOf(name, state)))}
          />
        ))}
      </dl>
      <GstSplit {...props} />
      <WordsFormula {...props} />
      <Snippets {...props} />
    </>
  );
}

/** Options that have their default are left out, so that the snippets of code do not show them. */
function optionsOf(form: FormName, { locale, isNative, currencyWord }: AmountState): INRFormatOptions {
  const options: INRFormatOptions = { ...FORMS[form] };
  if (options.words && currencyWord !== undefined) options.currencyWord = currencyWord;
  if (locale !== 'en') options.locale = locale;
  if (isNative) options.numberingSystem = 'native';
  return options;
}

/**
 * Returns undefined if there is no input or `work` throws, as it does for too many digits or an invalid cell address.
 */
function attempt<Value>(input: string | undefined, work: (input: string) => Value): Value | undefined {
  try {
    return input === undefined ? undefined : work(input);
  } catch {
    return undefined;
  }
}

interface ResultProps {
  name: string;
  text: string | undefined;
  locale?: string;
}

function Result({ name, text, locale }: ResultProps): JSX.Element {
  return (
    <div class={name === 'Cheque' ? 'cheque' : undefined}>
      <dt>{name}</dt>
      <dd>
        <bdi lang={locale}>{text}</bdi>
        <CopyButton name={name} text={text} />
      </dd>
    </div>
  );
}

function GstSplit({ state: { rate, inclusive, interState }, update, amount }: PartProps): JSX.Element {
  const split = attempt(amount, (value) => gstBreakup(value, rate, { inclusive, interState }));
  const taxes = interState ? { IGST: split?.igst } : { CGST: split?.cgst, SGST: split?.sgst };
  const figures = Object.entries({ 'Taxable value': split?.taxable, ...taxes, Total: split?.total });
  return (
    <section class="panel" aria-labelledby="gst">
      <h3 id="gst">GST</h3>
      <div class="row">
        <Select
          label="Rate"
          value={rate}
          choices={GST_RATES.map((one) => [one, `${one}%`] as const)}
          onChange={(chosen) => {
            update({ rate: chosen });
          }}
        />
        <Checkbox
          label="The amount includes GST"
          isChecked={inclusive}
          onChange={(isChecked) => {
            update({ inclusive: isChecked });
          }}
        />
        <Checkbox
          label="To another state"
          isChecked={interState}
          onChange={(isChecked) => {
            update({ interState: isChecked });
          }}
        />
      </div>
      {amount !== undefined && !split && (
        <p class="problem">This amount has too many digits for its GST to be exact.</p>
      )}
      <dl class="row split">
        {figures.map(([name, value]) => (
          <Result key={name} name={name} text={value === undefined ? undefined : toINR(value)} />
        ))}
      </dl>
    </section>
  );
}

function WordsFormula({ state: { cell, formulaForm, currencyWord }, update }: PartProps): JSX.Element {
  const options = { ...FORMS[formulaForm], currencyWord };
  const formula = attempt(cell.trim().toUpperCase(), (address) => `=${wordsFormula(address, options)}`);
  return (
    <section class="panel" aria-labelledby="formula">
      <h3 id="formula">Words in a cell of your own</h3>
      <p class="hint">
        Paste this formula into any other cell, in Excel, LibreOffice or Google Sheets. It spells the amount
        in English, follows later edits, and needs no macro.
      </p>
      <div class="row">
        <TextField
          label="The cell with the amount"
          value={cell}
          isInvalid={formula === undefined}
          onChange={(typed) => {
            update({ cell: typed });
          }}
        />
        <Select
          label="Spelled as"
          value={formulaForm}
          choices={[
            ['Cheque', 'On a cheque'],
            ['Words', 'Plain words'],
          ]}
          onChange={(form) => {
            update({ formulaForm: form });
          }}
        />
        <CopyButton name="the formula" text={formula} />
      </div>
      <pre class="formula" tabIndex={0}>
        {formula ?? 'Type a cell such as F20.'}
      </pre>
    </section>
  );
}

function Snippets({ state, update, amount }: PartProps): JSX.Element {
  return (
    <details>
      <summary>The code for a template or a program</summary>
      <Select
        label="Form"
        value={state.codeForm}
        choices={FORM_NAMES.map((name) => [name, name] as const)}
        onChange={(codeForm) => {
          update({ codeForm });
        }}
      />
      {snippetsFor(amount ?? '0', optionsOf(state.codeForm, state)).map(({ host, code }) => (
        <div key={host} class="snippet">
          <h3>{host}</h3>
          <CopyButton name={host} text={code} />
          <pre tabIndex={0}>{code}</pre>
        </div>
      ))}
    </details>
  );
}
