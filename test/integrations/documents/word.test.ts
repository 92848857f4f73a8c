import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { folderWith, inProject } from '../../support/files.js';
import { expectSoundWord, mergeWord } from '../../support/merge.js';
import { runInr } from '../../support/run-command.js';
import { outlineOf, paragraph as p, partOf, table, text, wordFile } from '../../support/word.js';

const DATA = {
  a: 150000,
  name: 'A & <B>\nC\tD\u0001',
  "Father's Name": 'B',
  'Amount (Rs.)': 5,
  yes: true,
  none: [],
  rows: [
    { n: 'x', due: 1 },
    { n: 'y', due: 2 },
  ],
};

const merge = (template, output) => mergeWord(template, DATA, { output });

test.each([
  [
    'a tag split anywhere',
    p('Pay {|{in|r a}|} or <|<inr a comp|act=true>|>.'),
    'Pay ₹1,50,000.00 or ₹1.5L.¶',
  ],
  ['autocorrected tags', p('{{inr\u00a0a compact=“long”}} «inr a compact=‘short’»'), '₹1.5 Lakh ₹1.5L¶'],
  ['values as text, in any braces', p('{{{name}}}'), 'A &amp; &lt;B&gt;↵C→D¶'],
  [
    'text that is no tag',
    p('\\{{a}} \\<<a>> « merci » “{{a}}}” {{! note }}'),
    '{{a}} &lt;&lt;a&gt;&gt; « merci » “150000}” ¶',
  ],
  ['names without brackets', p('<<Father’s Name>> «a» {{inr Amount |(Rs.)}}'), 'B 150000 ₹5.00¶'],
  ['a block in a paragraph', p('{{#each rows}}|{{n}}, |{{/each}}end'), 'x, y, end¶'],
  ['a block of paragraphs', p('{{#each rows}}') + p('{{n}}') + p('{{/each}}') + p('end'), 'x¶y¶end¶'],
  ['else', p('{{#if no}}') + p('A') + p('{{else}}') + p('B') + p('{{/if}}'), 'B¶'],
  ['nested blocks', p('{{#each rows}}{{#if @first}}') + p('{{n}}') + p('{{/if}}{{/each}}'), 'x¶'],
  ['a block from the middle of a paragraph', p('a{{#if no}}b') + p('c{{/if}}d'), 'ad¶'],
  [
    'a block across a row',
    table(['N', 'Due'], ['{{#each rows}}{{n}}', '{{inr due}}{{/each}}']),
    '▦[N¶Due¶][x¶₹1.00¶][y¶₹2.00¶]',
  ],
  ['a block in rows of its own', table(['{{#each rows}}'], ['{{n}}'], ['{{/each}}']), '▦[x¶][y¶]'],
  ['a block around a table', p('{{#if yes}}') + table(['{{a}}']) + p('{{/if}}end'), '▦[150000¶]end¶'],
  ['a table left without rows', table(['{{#each none}}', 'x{{/each}}']) + p('end'), 'end¶'],
  ['a cell left without paragraphs', table(['{{#if no}}\nx\n{{/if}}', 'y']), '▦[¶y¶]'],
])('fills %s', async (_, body, outline) => {
  const { docx, stderr } = await merge(wordFile(body));
  expect(docx && outlineOf(docx), stderr).toBe(outline);
});

test.each([
  [
    p('Dear') + p('Pay {{inr a} now'),
    /{{inr a} in paragraph 2 of the document \("Pay.*not closed. Write {{inr a}}/,
  ],
  [p('<<inr a compact="long>>'), /paragraph 1 .*quotation mark is not closed/],
  [p('Dear {na|me}}'), /{name}} in paragraph 1 .*Write {{name}}/],
  [p('{{a}}') + p('{{inr a =}}'), /{{inr a =}} in paragraph 2 .*cannot be read/],
  [p('{{a}}') + p('{{#if a =}}{{/if}}'), /{{#if a =}} in paragraph 2 .*gt Amount 0/],
  [p('{{#if a}}{{else}}') + p('{{else}}{{/if}}'), /{{else}} in paragraph 2 .*cannot stand here/],
  [p('{{^a}}x') + p('{{else if a}}y{{/a}}'), /{{else if a}} in paragraph 2/],
  [p('{{#if a}}{{#if a}}{{else}}{{/if}}{{else}}{{/if}}') + p('{{a =}}'), /{{a =}} in paragraph 2/],
  [p('{{#each rows}}'), /paragraph 1 .* never closed. Write {{\/each}}/],
  [p('{{/each}}'), /belongs to no block/],
  [p('x') + p('{{#each rows}}{{/if}}'), /{{\/if}} in paragraph 2 .*Write {{\/each}}/],
  [p('{{#if a}}') + table(['x{{/if}}y']), /partway through a table/],
  [p('{{a}}') + p('{{inr name}}'), /with d\.json: {{inr name}} in paragraph 2/],
  [p('{{#lookup this "name"}}{{/lookup}}'), /lookup opens no block/],
  ['<w:p>', /t\.docx: .*document\.xml is not XML/],
])('a broken template is refused with its place: %#', async (body, cause) => {
  expect(await merge(wordFile(body))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(cause),
    docx: undefined,
  });
});

test.each([
  ['cut short', wordFile(p('x')).subarray(0, 300), 'out.docx', /t\.docx: .*cut short/],
  ['in the old format', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'out.docx', /Save it as \.docx/],
  ['with too much text', wordFile(p('x'.repeat(2 ** 24))), 'out.docx', /t\.docx: .*16 MiB/],
  ['for an HTML file', wordFile(p('x')), 'out.html', /\.docx or \.pdf/],
])('a template %s is refused', async (_, template, output, cause) => {
  expect(await merge(template, output)).toMatchObject({
    stderr: expect.stringMatching(cause),
    docx: undefined,
  });
});

test("the example's footer is filled, and its parts without tags keep their bytes", async () => {
  const [template, path] = [inProject('examples/reminder/reminder.docx'), folderWith()];
  await runInr(['render', template, inProject('examples/reminder/dues.csv'), '-o', path('{{Invoice}}.docx')]);
  expectSoundWord(readFileSync(path('ET-0112.docx')));
  const [before, after] = [template, path('ET-0112.docx')].map((file) => unzipSync(readFileSync(file)));
  expect(Object.keys(after)).toEqual(Object.keys(before));
  for (const [name, bytes] of Object.entries(before))
    if (strFromU8(bytes).includes('{{')) expect(strFromU8(after[name])).toContain('ET-0112');
    else expect(after[name]).toEqual(bytes);
});

test("a value that reads like a place does not take the tag's", async () => {
  const path = folderWith({
    't.docx': wordFile(p('x') + p('{{inr a}}')),
    'd.json': '{"a": "see on line 9"}',
  });
  const { stderr } = await runInr(['render', 't.docx', 'd.json', '-o', 'out.docx'], { cwd: path() });
  expect(stderr).toMatch(/{{inr a}} in paragraph 2 .*"see on line 9"/);
});

test('the text after a block keeps its own formatting where the block is left out', async () => {
  const { docx } = await merge(
    wordFile(`<w:p>${text('{{#if no}}Late', '<w:b/>')}${text('{{/if}}Pay')}</w:p>`),
  );
  expect(partOf(docx)).toContain('<w:r><w:t xml:space="preserve">Pay');
});
