import assert from 'node:assert/strict';
import { renderDocument } from 'inr-format/documents';
import { paragraph, partOf, table, wordFile } from '../support/word.js';
import { wordFaults } from '../support/word-faults.js';
import { editXml } from './edit-xml.js';
import { mutate, pick } from './mutate.js';

const TEXTS = [
  'Dear {{Na|me}}, pay <<inr Amo|unt>>',
  '{{inrWords Amount words=“cheque”}} {{{Name}}}',
  '{{#if Amount}}due{{else}}paid{{/if}}',
  '{{Due Date}} {{date Due Date “d mmm”}} {{inrWords Amount locale="ur"}}',
  'Plain text',
];
const BLOCKS = [
  ['{{#each rows}}', '{{/each}}'],
  ['{{#if none}}', '{{/if}}'],
  ['{{#unless Name}}', '{{else}}{{Name}}{{/unless}}'],
];
const PIECES = [
  ...'|{}~^!>&[]“”',
  '{{',
  '}}',
  '<<',
  '>>',
  '{{else}}',
  '{{!--',
  '--}}',
  '{{{{',
  ...BLOCKS.flat(),
];
const MARKUP = '</w:t><w:injected/>&\n\t\0';
const ROW = { Name: MARKUP, Amount: 150000, 'Due Date': '05/12/2026' };

/** Paragraphs and tables, in which a block's tags may land in any two places. */
function body(random) {
  const texts = Array.from({ length: 8 }, () =>
    random() < 0.1
      ? mutate(random, TEXTS, PIECES).replace(/[\p{Cc}\p{Cs}]/gu, '')
      : pick(random, [...TEXTS, '', '']),
  );
  while (random() < 0.6) {
    const [from, to] = [random(), random()].sort().map((place) => Math.floor(place * texts.length));
    const [open, close] = pick(random, BLOCKS);
    texts[from] = open + texts[from];
    texts[to] += close;
  }
  const [a, b, c, d, e, f, g, h] = texts;
  return paragraph(a) + paragraph(b) + table([c, d], [`${e}\n${f}`, g]) + paragraph(h);
}

export const wordTemplates = {
  input: (random) => Buffer.from(wordFile(random() < 0.3 ? editXml(random, body(random)) : body(random))),
  async run(bytes) {
    const filled = await renderDocument(bytes, { ...ROW, rows: [ROW, ROW] });
    assert.doesNotMatch(partOf(filled), /<w:injected/);
    if (wordFaults(bytes).length === 0) assert.deepEqual(wordFaults(filled), []);
  },
};
