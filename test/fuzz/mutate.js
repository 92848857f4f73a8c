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

export const pick = (random, list) => list[Math.floor(random() * list.length)];

/** One of the samples after a few edits, which draw on the other samples and on the format's own `pieces`. */
export function mutate(random, samples, pieces) {
  const upTo = (limit) => Math.floor(random() * (limit + 1));
  const slice = (text) => text.substr(upTo(text.length), 1 + upTo(12));
  const insertions = [
    () => '',
    () => pick(random, pieces),
    () => pick(random, pieces),
    () => pick(random, AWKWARD),
    () => slice(pick(random, samples)),
    (text) => slice(text).repeat(random() < 0.02 ? upTo(2000) : 2),
  ];
  let text = pick(random, samples);
  for (let edits = 1 + upTo(upTo(5)); edits > 0; edits--) {
    const start = upTo(text.length);
    text = text.slice(0, start) + pick(random, insertions)(text) + text.slice(start + upTo(upTo(4)));
  }
  return text;
}

/** A target's `input`. */
export const edited = (samples, pieces) => (random) => mutate(random, samples, pieces);
