import { inflect, type Noun, type ReadLanguage } from '../../locales/language-pack.js';
import type { FractionName, Meaning, PhraseName } from './meaning.js';

export function splitPhrase(text: string): string[] {
  return text.split(/[\s,-]+/).filter((word) => word !== '');
}

function formsOf(noun: Noun): string {
  return `${inflect(noun, true)} ${inflect(noun, false)}`;
}

/** A pack's words for scales, currency units and other phrases: all but its numbers. */
export function listPackWords({ pack, reading }: ReadLanguage): [word: string, meaning: Meaning][] {
  const { units, phrases } = pack;
  const scales: [string | number, string][] = [
    [3, formsOf(units.thousand)],
    [5, formsOf(units.lakh)],
    [7, formsOf(units.crore)],
    ...units.traditional.map((noun, index): [number, string] => [9 + 2 * index, formsOf(noun)]),
    ...Object.entries(reading.scales),
  ];
  const [indian = '', ...inName] = splitPhrase(formsOf(phrases.indianRupee));
  const isAdjective = inName.length > 1;
  const written: Partial<Record<PhraseName, string>> = {
    rupee: `rs re inr ${formsOf(phrases.rupee)} ${isAdjective ? inName.filter((word) => word !== indian).join(' ') : formsOf(phrases.indianRupee)}`,
    indian: isAdjective ? indian : '',
    paisa: formsOf(phrases.paisa),
    and: phrases.and,
    minus: phrases.minus,
    plus: phrases.plus,
    point: phrases.point,
    only: phrases.only.replace('{0}', ' '),
  };
  const named = [written, reading.phrases ?? {}, reading.fractions ?? {}].flatMap(Object.entries<string>);
  const groups = [
    ...scales.map(([power, words]): [string, Meaning] => [words, { kind: 'scale', power: Number(power) }]),
    ...named.map(([kind, words]): [string, Meaning] => [words, { kind: kind as PhraseName | FractionName }]),
  ];
  return groups.flatMap(([words, meaning]) =>
    splitPhrase(words).map((word): [string, Meaning] => [word, meaning]),
  );
}
