import { between, chance, pick } from './choices.js';

const AWKWARD = [
  '\0',
  '\n',
  '\r',
  '\t',
  ' ',
  '\u00a0',
  '\u200d',
  '\u202e',
  '\ud800',
  '😀',
  '"',
  "'",
  '\\',
  '-',
  '0',
  '9',
  '__proto__',
  'constructor',
  '1e999',
  '99999999999999999999',
];

/** One of the samples after a few edits, which draw on the other samples and on the format's own `pieces`. */
export function mutate(random, samples, pieces) {
  const upTo = (most) => between(random, 0, most);
  const mostlyFew = (most) => upTo(upTo(most));
  const sliceOf = (text) => text.substr(upTo(text.length), between(random, 1, 13));
  const insertions = [
    () => '',
    () => pick(random, pieces),
    () => pick(random, pieces),
    () => pick(random, AWKWARD),
    () => sliceOf(pick(random, samples)),
    (text) => sliceOf(text).repeat(chance(random, 0.02) ? upTo(2000) : 2),
  ];
  let text = pick(random, samples);
  for (let edits = 1 + mostlyFew(5); edits > 0; edits--) {
    const start = upTo(text.length);
    const inserted = pick(random, insertions)(text);
    const end = start + mostlyFew(4);
    text = text.slice(0, start) + inserted + text.slice(end);
  }
  return text;
}

/** Makes a target's `input`, which gives one of the samples after a few edits. */
export function edited(samples, pieces) {
  return (random) => mutate(random, samples, pieces);
}

/** Drops control characters and halves of surrogate pairs, which XML cannot hold. */
export function toXmlCharacters(text) {
  return text.replace(/[\p{Cc}\p{Cs}]/gu, '');
}
