// The choices of how amounts are put into words, which every view offers.
import type { JSX } from 'preact';
import { Select } from './controls.js';

const LANGUAGE_NAMES = {
  en: 'English',
  hi: 'हिन्दी (Hindi)',
  mr: 'मराठी (Marathi)',
  gu: 'ગુજરાતી (Gujarati)',
  bn: 'বাংলা (Bengali)',
  pa: 'ਪੰਜਾਬੀ (Punjabi)',
  or: 'ଓଡ଼ିଆ (Odia)',
  as: 'অসমীয়া (Assamese)',
  ur: 'اردو (Urdu)',
  ne: 'नेपाली (Nepali)',
  ta: 'தமிழ் (Tamil)',
  te: 'తెలుగు (Telugu)',
  kn: 'ಕನ್ನಡ (Kannada)',
  ml: 'മലയാളം (Malayalam)',
};

const LANGUAGE_IN_URL = new URLSearchParams(location.search).get('lang');

/** The language that every view starts with: the one that the URL asks for, as in `?lang=hi`, or else English. */
export const INITIAL_LOCALE = Object.keys(LANGUAGE_NAMES).find((tag) => tag === LANGUAGE_IN_URL) ?? 'en';

/** The engine's `currencyWord` for each choice. */
const CURRENCY_WORDS = { Rupees: undefined, INR: 'INR', None: '' };

type WordingName = keyof typeof CURRENCY_WORDS;

interface ChoiceProps<Value> {
  value: Value;
  onChange: (value: Value) => void;
}

export function LanguageSelect({ label, ...props }: ChoiceProps<string> & { label: string }): JSX.Element {
  return <Select label={label} choices={Object.entries(LANGUAGE_NAMES)} {...props} />;
}

export function CurrencyWordSelect({ value, onChange }: ChoiceProps<string | undefined>): JSX.Element {
  const names = Object.keys(CURRENCY_WORDS) as WordingName[];
  return (
    <Select
      label="Wording"
      value={names.find((name) => CURRENCY_WORDS[name] === value) ?? 'Rupees'}
      choices={names.map((name) => [name, name] as const)}
      onChange={(name) => {
        onChange(CURRENCY_WORDS[name]);
      }}
    />
  );
}
