// Word templates with blocks in any place, and with damage. A sound template must give a sound document.
import assert from 'node:assert/strict';
import { renderDocument } from 'inr-format/documents';
import { paragraph, partOf, table, wordFile } from '../support/word.js';
import { wordFaults } from '../support/word-faults.js';
import { chance, listOf, pick, pickSpan } from './choices.js';
import { editXml } from './edit-xml.js';
import { mutate, toXmlCharacters } from './mutate.js';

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

function makeText(random) {
  if (chance(random, 0.1)) return toXmlCharacters(mutate(random, TEXTS, PIECES));
  return pick(random, [...TEXTS, '', '']);
}

/** Paragraphs and a table, in which a block's tags may land in any two places. */
function makeBody(random) {
  const texts = listOf(8, () => makeText(random));
  while (chance(random, 0.6)) {
    const [from, to] = pickSpan(random, [...texts.keys()]);
    const [open, close] = pick(random, BLOCKS);
    texts[from] = open + texts[from];
    texts[to] += close;
  }
  const next = () => texts.shift();
  const above = paragraph(next()) + paragraph(next());
  const firstRow = [next(), next()];
  const secondRow = [`${next()}\n${next()}`, next()];
  return above + table(firstRow, secondRow) + paragraph(next());
}

export const wordTemplates = {
  input(random) {
    const xml = chance(random, 0.3) ? editXml(random, makeBody(random)) : makeBody(random);
    return Buffer.from(wordFile(xml));
  },
  async run(bytes) {
    const filled = await renderDocument(bytes, { ...ROW, rows: [ROW, ROW] });
    assert.doesNotMatch(partOf(filled), /<w:injected/);
    if (wordFaults(bytes).length === 0) assert.deepEqual(wordFaults(filled), []);
  },
};
