// What keeps a document fit for Word where blocks repeat, and where many documents share a file.
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { mergeWord } from '../../support/merge.js';
import { code, field, outlineOf, paragraph, partOf, run, text, wordFile } from '../../support/word.js';
import { wordFaults } from '../../support/word-faults.js';

const DATA = { name: 'Sample Mills', total: 500, rows: [{ item: 'Tea' }, { item: 'Rice' }] };
const THREE = 'Name,Amount\nA,1\nB,2\nC,3\n';

const p = (...content) => `<w:p>${content.join('')}</w:p>`;
const each = (content) => paragraph('{{#each rows}}') + content + paragraph('{{/each}}');
const never = (content) => paragraph('{{#if no}}') + content + paragraph('{{/if}}');
const note = (kind, id, words) => `<w:${kind} w:id="${id}">${paragraph(words)}</w:${kind}>`;
const reference = (kind, id) => run(`<w:${kind}Reference w:id="${id}"/>`);
const section = (content) => `<w:sectPr>${content}</w:sectPr>`;
const endOfSection = (content) => `<w:p><w:pPr>${section(content)}</w:pPr></w:p>`;
const header = (id) => `<w:headerReference w:type="default" r:id="${id}"/>`;
const control = (properties, content) =>
  `<w:sdt><w:sdtPr><w:id w:val="7"/>${properties}</w:sdtPr><w:sdtContent>${content}</w:sdtContent></w:sdt>`;
const BOOKMARK = ['<w:bookmarkStart w:id="0" w:name="Total"/>', '<w:bookmarkEnd w:id="0"/>'];
const COMMENT = [
  '<w:commentRangeStart w:id="0"/>',
  `<w:commentRangeEnd w:id="0"/>${reference('comment', 0)}`,
];

/** Each of these damages a document if it is simply written twice. */
const WITH_IDS = [
  ['a bookmark', p(...BOOKMARK)],
  ['a comment', p(...COMMENT), { comments: note('comment', 0, 'Check') }],
  ['a footnote', p(reference('footnote', 1)), { footnotes: note('footnote', 1, 'Net') }],
  ['an endnote', p(reference('endnote', 1)), { endnotes: note('endnote', 1, 'Net') }],
  ['a revision', p(`<w:ins w:id="5" w:author="A">${text('new')}</w:ins>`)],
  ['a content control', control('', paragraph('x'))],
  ["a paragraph's id", '<w:p w14:paraId="0A1B2C3D" w14:textId="77777777"/>'],
  ['a drawing', p(run('<w:drawing><wp:inline><wp:docPr id="1" name="Logo"/></wp:inline></w:drawing>'))],
  ['a shape', p(run('<w:pict><v:shapetype id="_x0000_t202"/><v:shape id="_x0000_s1026"/></w:pict>'))],
  ['a chart', p(run('<w:drawing><c:chart r:id="chart1"/></w:drawing>')), { chart1: '' }],
  ['a section with a header', endOfSection(header('header1')), { header1: paragraph('Top') }],
];

test.each(WITH_IDS)(
  '%s may repeat, be left out, and stand in many documents',
  async (_, content, related) => {
    expect(wordFaults(wordFile(content + content, related))).not.toEqual([]);
    const end = paragraph('{{name}}');
    for (const body of [each(content), never(content), each(never(content) + content) + content])
      expect((await mergeWord(wordFile(body + end, related), DATA)).status).toBe(0);
    expect((await mergeWord(wordFile(content + paragraph('{{Name}}'), related), THREE)).status).toBe(0);
  },
);

test.each([
  ['bookmark', BOOKMARK, {}],
  ['comment', COMMENT, { comments: note('comment', 0, 'Check') }],
])('a block may hold one end of a %s', async (_, [start, end], related) => {
  for (const block of [each, never])
    for (const body of [block(p(start, text('a'))) + p(end), p(start) + block(p(text('a'), end))])
      expect((await mergeWord(wordFile(body, related), DATA)).status).toBe(0);
});

test('each reference has its own note, in order', async () => {
  const separator = '<w:footnote w:type="separator" w:id="0"><w:p/></w:footnote>';
  const footnotes =
    separator +
    ['Net', 'Gone', 'For {{name}}'].map((words, index) => note('footnote', index + 1, words)).join('');
  const body =
    each(p(reference('footnote', 1))) + never(p(reference('footnote', 2))) + p(reference('footnote', 3));
  const { docx } = await mergeWord(wordFile(body, { footnotes }), DATA);
  expect(outlineOf(docx, 'footnotes')).toBe('¶Net¶Net¶For Sample Mills¶');
});

test('a content control that is left empty goes', async () => {
  const { docx } = await mergeWord(
    wordFile(control('', never(paragraph('Thanks'))) + paragraph('End')),
    DATA,
  );
  expect(partOf(docx)).not.toContain('sdt');
});

test('a content control with a tag is bound no longer, and one without stays bound', async () => {
  const bound = (words) => p(control('<w:showingPlcHdr/><w:dataBinding w:xpath="/title"/>', text(words)));
  const { docx } = await mergeWord(wordFile(bound('{{name}}') + bound('Title')), DATA);
  expect(partOf(docx).match(/dataBinding|showingPlcHdr|Sample Mills|Title/g)).toEqual([
    'Sample Mills',
    'showingPlcHdr',
    'dataBinding',
    'Title',
  ]);
});

test('a tag in text that has been moved away does not count', async () => {
  const moved = (kind, id) => p(`<w:${kind} w:id="${id}">${text('{{/if}}')}</w:${kind}>`);
  const body = paragraph('{{#if no}}') + moved('moveFrom', 1) + paragraph('Thanks') + moved('moveTo', 2);
  expect(outlineOf((await mergeWord(wordFile(body + paragraph('End')), DATA)).docx)).toBe('End¶');
});

test.each([
  [
    'hi',
    '<w:b/><w:bCs/><w:sz w:val="28"/><w:szCs w:val="28"/><w:cs/><w:lang/></w:rPr><w:t xml:space="preserve">पाँच',
  ],
  [
    'ur',
    '<w:b/><w:bCs/><w:sz w:val="28"/><w:szCs w:val="28"/><w:rtl/><w:cs/><w:lang/></w:rPr><w:t xml:space="preserve">پانچ',
  ],
])('words in %s get a run of their own script, as bold and as large', async (locale, written) => {
  const properties = '<w:b/><w:sz w:val="28"/><w:lang/>';
  const { docx } = await mergeWord(
    wordFile(p(text(`{{inrWords total locale="${locale}"}} due`, properties))),
    DATA,
  );
  expect(partOf(docx)).toContain(written);
  expect(partOf(docx)).toMatch(new RegExp(`${properties}</w:rPr><w:t xml:space="preserve">\u200e? due`));
});

test('a document of a file starts on a new page, and counts its pages from one', async () => {
  const body = paragraph('{{Name}}') + section('<w:type w:val="continuous"/><w:pgSz w:w="11906"/><w:cols/>');
  const { docx } = await mergeWord(wordFile(body), THREE);
  expect(outlineOf(docx)).toBe('A¶§¶B¶§¶C¶§');
  expect(partOf(docx).match(/continuous|pgNumType w:start="1"/g)).toEqual([
    'continuous',
    'pgNumType w:start="1"',
    'pgNumType w:start="1"',
  ]);
});

test.each([
  ['its own header', section(header('header1')), 'To {{Name}}', ['To A¶', 'To B¶', 'To C¶']],
  ['a shared header where all are alike', section(header('header1')), 'Top', ['Top¶', undefined, undefined]],
  [
    'no header where its first section has none',
    endOfSection('') + p() + section(header('header1')),
    'Top',
    [undefined, 'Top¶', '¶', 'Top¶', '¶', 'Top¶'],
  ],
])('a document of a file has %s', async (_, sections, words, shown) => {
  const { docx } = await mergeWord(
    wordFile(paragraph('{{Name}}') + sections, { header1: paragraph(words) }),
    THREE,
  );
  const relationships = Buffer.from(unzipSync(docx)['word/_rels/document.xml.rels']).toString();
  const headers = partOf(docx)
    .split('<w:sectPr')
    .slice(1)
    .map((xml) => /r:id="(\w+)"/.exec(xml)?.[1])
    .map(
      (id) => id && outlineOf(docx, new RegExp(`Id="${id}"[^>]*Target="(.*?)\\.xml"`).exec(relationships)[1]),
    );
  expect(headers).toEqual(shown);
});

test.each(['REF Total \\h', code(' REF ') + code('To') + code('tal'), 'Total', '=2*Total'])(
  'the field %s leads to the bookmark of its own document',
  async (instruction) => {
    const body = p(BOOKMARK[0], text('{{Amount}}'), BOOKMARK[1], field(instruction));
    const xml = partOf((await mergeWord(wordFile(body), THREE)).docx);
    const names = Array.from(xml.matchAll(/w:name="(\w+)"/g), ([, name]) => name);
    expect(new Set(names).size).toBe(3);
    expect(Array.from(xml.matchAll(/<w:instrText[^>]*>[^<]*?(Total|_Doc\w+)/g), ([, name]) => name)).toEqual(
      names,
    );
  },
);

test("a link's address stays, though a bookmark has a word of it for its name", async () => {
  const link = field('HYPERLINK "https://example.com/Total"');
  const { docx } = await mergeWord(
    wordFile(p(...BOOKMARK, link, field('REF Total'), text('{{Name}}'))),
    THREE,
  );
  expect(partOf(docx).match(/example\.com\/Total/g)).toHaveLength(3);
});

test('a body that is left empty gets a paragraph', async () => {
  expect(outlineOf((await mergeWord(wordFile(never(paragraph('x')) + section('')), DATA)).docx)).toBe('¶§');
});

test("a tag in a repeated note is said not to have its row's value", async () => {
  const notesOf = async (block) =>
    (
      await mergeWord(
        wordFile(block(p(reference('footnote', 1))), { footnotes: note('footnote', 1, '{{name}}') }),
        DATA,
      )
    ).stderr;
  expect(await notesOf(each)).toMatch(/{{name}} in paragraph 1 of the footnotes .*repeated for each row/);
  expect(await notesOf(never)).not.toContain('Warning');
});
