import { gstBreakup, type INRFormatOptions, parseWords, toINR } from 'inr-format';
import { readOneAmount } from '../../../src/parse/one-amount.js';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { problemOf } from '../../adapter/errors.js';
import { Check, LANGUAGE_NAMES, Select } from '../parts/controls.js';
import { Problem } from '../parts/messages.js';
import { snippetsFor } from './snippets.js';

const FORMS = {
  Figures: {},
  Short: { compact: true },
  'Lakhs and crores': { compact: 'long' },
  Words: { words: true },
  Cheque: { words: 'cheque' },
} satisfies Record<string, INRFormatOptions>;

const RATES = ['0.25', '3', '5', '12', '18', '28', '40'];

export function AmountView({ firstLocale }: { firstLocale: string }): JSX.Element {
  const [text, setText] = useState('Rs. 12,34,567.50/-');
  const [locale, setLocale] = useState(firstLocale);
  const [isNative, setIsNative] = useState(false);
  const shared = { ...(locale !== 'en' && { locale }), ...(isNative && { numberingSystem: 'native' }) };
  const { value: amount, problem } = valueOrProblem(() =>
    /\p{Nd}/u.test(text) ? readOneAmount(text) : String(parseWords(text)),
  );

  return (
    <div class="zone">
      <h2>One amount, in every form</h2>
      <div class="row">
        <label class="field wide">
          Amount, in figures or words
          <input
            value={text}
            dir="auto"
            autocomplete="off"
            spellcheck={false}
            aria-invalid={amount === undefined}
            onInput={({ currentTarget }) => {
              setText(currentTarget.value);
            }}
          />
        </label>
        <Select
          label="Written in"
          value={locale}
          choices={Object.entries(LANGUAGE_NAMES)}
          onChange={setLocale}
        />
        <Check label="Native digits" isOn={isNative} onChange={setIsNative} />
      </div>
      <Problem
        problem={
          problem === undefined
            ? undefined
            : { text: text.trim() ? problem : 'Type an amount, such as 2.5 lakh.' }
        }
      />
      {amount !== undefined && (
        <>
          <dl class="forms" aria-live="polite">
            {Object.entries(FORMS).map(([name, options]) => (
              <div key={name} class={name === 'Cheque' ? 'cheque' : undefined}>
                <dt>{name}</dt>
                <dd lang={locale} dir="auto">
                  {toINR(amount, { ...options, ...shared })}
                </dd>
              </div>
            ))}
          </dl>
          <GstSplit amount={amount} />
          <Snippets amount={amount} shared={shared} />
        </>
      )}
    </div>
  );
}

/** The engine's advice names its options, which the page does not have. */
function valueOrProblem<Value>(work: () => Value): { value?: Value; problem?: string } {
  try {
    return { value: work() };
  } catch (error) {
    return { problem: `${problemOf(error)}.` };
  }
}

function GstSplit({ amount }: { amount: string }): JSX.Element {
  const [rate, setRate] = useState('18');
  const [inclusive, setInclusive] = useState(false);
  const [interState, setInterState] = useState(false);
  const { value: split, problem } = valueOrProblem(() => gstBreakup(amount, rate, { inclusive, interState }));
  const taxes = interState ? { IGST: split?.igst } : { CGST: split?.cgst, SGST: split?.sgst };
  return (
    <section class="output" aria-labelledby="gst">
      <h3 id="gst">GST</h3>
      <div class="row">
        <Select label="Rate" value={rate} choices={RATES.map((one) => [one, `${one}%`])} onChange={setRate} />
        <Check label="The amount includes GST" isOn={inclusive} onChange={setInclusive} />
        <Check label="To another state" isOn={interState} onChange={setInterState} />
      </div>
      <Problem problem={problem === undefined ? undefined : { text: problem }} />
      <dl class="row split">
        {Object.entries({ 'Taxable value': split?.taxable, ...taxes, Total: split?.total }).map(
          ([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value !== undefined && toINR(value)}</dd>
            </div>
          ),
        )}
      </dl>
    </section>
  );
}

function Snippets({ amount, shared }: { amount: string; shared: INRFormatOptions }): JSX.Element {
  const [form, setForm] = useState('Figures');
  const [copied, setCopied] = useState('');
  const copy = (host: string, code: string): Promise<void> =>
    navigator.clipboard.writeText(code).then(
      () => {
        setCopied(`Copied: ${host}.`);
      },
      () => {
        setCopied('The browser would not copy it. Select the code instead.');
      },
    );
  return (
    <details>
      <summary>The code for a template, a program or a spreadsheet</summary>
      <Select
        label="Form"
        value={form}
        choices={Object.keys(FORMS).map((name) => [name, name])}
        onChange={setForm}
      />
      <p role="status">{copied}</p>
      {snippetsFor(amount, { ...FORMS[form as keyof typeof FORMS], ...shared }).map(([host, code]) => (
        <div key={host} class="snippet">
          <h3>{host}</h3>
          <button type="button" aria-label={`Copy ${host}`} onClick={() => void copy(host, code)}>
            Copy
          </button>
          <pre tabIndex={0}>{code}</pre>
        </div>
      ))}
    </details>
  );
}
