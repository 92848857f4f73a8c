import assert from 'node:assert/strict';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { paragraph, table, wordFile } from '../support/word.js';
import { editXml } from './edit-xml.js';
import { mutate, pick } from './mutate.js';

/** The merge has no entry, and a process of the command for each input would be a hundred times slower. */
async function loadMerge() {
  const bundle = new URL('../../node_modules/.cache/fuzz-merge.mjs', import.meta.url);
  const source = new URL('../../integrations/documents/template.ts', import.meta.url);
  await build({
    entryPoints: [fileURLToPath(source)],
    outfile: fileURLToPath(bundle),
    bundle: true,
    format: 'esm',
  });
  return import(bundle.href);
}
let merge;

const TEXTS = [
  'Dear {{Na|me}}, pay <<inr Amo|unt>>',
  '{{inrWords Amount words=“cheque”}} {{{Name}}}',
  '{{#if Amount}}due{{else}}paid{{/if}}',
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
const ROW = { Name: MARKUP, Amount: 150000 };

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
    merge ??= await loadMerge();
    const file = { size: bytes.length, read: async (start, length) => bytes.subarray(start, start + length) };
    const { fill } = await merge.openTemplate('letter.docx', file, { defaults: {}, onNote: () => undefined });
    const filled = await buffer(fill({ place: 'row 2', data: { ...ROW, rows: [ROW, ROW] } }));
    const xml = strFromU8(unzipSync(filled)['word/document.xml']);
    new SaxesParser().write(xml).close();
    assert.doesNotMatch(xml, /<w:injected/);
  },
};
