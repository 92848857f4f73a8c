import { inflect, type LanguagePack, type Noun, type ReadLanguage } from '../../locales/language-pack.js';
import type { FractionName, Meaning, PhraseName } from './meaning.js';
import { ARAB_POWER, CRORE_POWER, LAKH_POWER, THOUSAND_POWER } from './scale-powers.js';

/** One word, or several with spaces between them, and what each means. */
type WordsAndMeaning = [words: string, meaning: Meaning];

/** Splits text into words at spaces, commas and hyphens. */
export function splitPhrase(text: string): string[] {
  return text.split(/[\s,-]+/).filter((word) => word !== '');
}

/** The singular and the plural of a noun. */
export function nounForms(noun: Noun | undefined): string[] {
  return noun ? [inflect(noun, true), inflect(noun, false)] : [];
}

function spellingsOf(noun: Noun): string {
  return nounForms(noun).join(' ');
}

/** Lists a pack's words for scales, currency units and other phrases: all its words except the numbers. */
export function listPackWords(language: ReadLanguage): [word: string, meaning: Meaning][] {
  return [...listScales(language), ...listPhrases(language)].flatMap(([words, meaning]) =>
    splitPhrase(words).map((word): WordsAndMeaning => [word, meaning]),
  );
}

function listScales({ pack: { units }, reading }: ReadLanguage): WordsAndMeaning[] {
  const scales: [power: string | number, words: string][] = [
    [THOUSAND_POWER, spellingsOf(units.thousand)],
    [LAKH_POWER, spellingsOf(units.lakh)],
    [CRORE_POWER, spellingsOf(units.crore)],
    // The traditional scales start at the arab, and each is a hundred times the one before.
    ...units.traditional.map((noun, index): [number, string] => [ARAB_POWER + 2 * index, spellingsOf(noun)]),
    ...Object.entries(reading.scales),
  ];
  return scales.map(([power, words]) => [words, { kind: 'scale', power: Number(power) }]);
}

function listPhrases({ pack, reading }: ReadLanguage): WordsAndMeaning[] {
  return [writtenPhrases(pack), reading.phrases ?? {}, reading.fractions ?? {}]
    .flatMap(Object.entries<string>)
    .map(([kind, words]) => [words, { kind: kind as PhraseName | FractionName }]);
}

/** The phrases that the pack itself writes. */
function writtenPhrases({ phrases }: LanguagePack): Partial<Record<PhraseName, string>> {
  // The full name is usually an adjective and a noun, which gives the words "Indian rupee Indian rupees".
  const fullName = spellingsOf(phrases.indianRupee);
  const [firstWord = '', ...otherWords] = splitPhrase(fullName);
  const hasAdjective = otherWords.length > 1;
  const nouns = hasAdjective ? otherWords.filter((word) => word !== firstWord).join(' ') : fullName;
  return {
    rupee: `rs re inr ${spellingsOf(phrases.rupee)} ${nouns}`,
    indian: hasAdjective ? firstWord : '',
    paisa: spellingsOf(phrases.paisa),
    and: phrases.and,
    minus: phrases.minus,
    plus: phrases.plus,
    point: phrases.point,
    only: phrases.only.replace('{0}', ' '),
  };
}
