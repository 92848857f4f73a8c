import { Decimal } from 'decimal.js';
import { renderDocument } from 'inr-format/documents';
import { expect, test } from 'vitest';
import { expectSoundWord } from '../../support/merge.js';
import { field, outlineOf, paragraph, wordFile } from '../../support/word.js';
import { bareOds } from '../../support/workbooks.js';

async function filled(words, data, options) {
  const docx = await renderDocument(wordFile(paragraph(words)), data, options);
  expectSoundWord(docx);
  return outlineOf(docx).slice(0, -1);
}

class Row {
  get due() {
    return new Decimal('0.1');
  }
}

test.each([
  ['{{Customer Name}} {{inr total}}', { 'Customer Name': 'A', total: 125000n }, {}, 'A ₹1,25,000.00'],
  ['{{day}} {{date day "d mmm"}}', { day: new Date(2026, 11, 5) }, {}, '05/12/2026 5 Dec'],
  [
    '{{#each rows}}{{due}} {{/each}}{{inrSum rows "due"}}',
    { rows: [new Row(), new Row()] },
    {},
    '0.1 0.1 0.2',
  ],
  ['{{#if a}}x{{/if}}{{#if b}}x{{/if}}.', { a: '0.00', b: new Decimal(0) }, {}, '.'],
  ['{{inr paise}} {{inr none}}', { paise: 150 }, { minorUnits: true, fallback: 'nil' }, '₹1.50 nil'],
  [
    '{{#with (inrInvoice rows price="p" rate="r")}}{{inr total}}{{/with}}',
    { rows: [{ p: 100, r: 18 }] },
    {},
    '₹118.00',
  ],
])('%s is filled', async (words, data, options, text) => {
  expect(await filled(words, data, options)).toBe(text);
});

test('it takes an ArrayBuffer, fills merge fields, and leaves the template as it was', async () => {
  const template = wordFile(`<w:p>${field('MERGEFIELD Amount_Due \\# ,0.00')}</w:p>`);
  const before = template.slice();
  expect(outlineOf(await renderDocument(template.slice().buffer, { 'Amount Due': 125000 }))).toBe(
    '1,25,000.00¶',
  );
  await renderDocument(template, {});
  expect(template).toEqual(before);
});

test('a field that the data lacks is a note, and under strict an error', async () => {
  const notes = [];
  await filled(
    '{{nmae}} {{nmae}} {{#if other}}{{/if}}',
    { name: 'A' },
    { onNote: (note) => notes.push(note) },
  );
  expect(notes).toEqual([
    expect.stringMatching(/{{nmae}} in paragraph 1 .*no field is named "nmae". Did you mean "name"/),
  ]);
  await expect(filled('{{nmae}}', { name: 'A' }, { strict: true })).rejects.toMatchObject({
    code: 'no-column',
  });
});

test('data that refers to itself is no trouble', async () => {
  const data = { name: 'A' };
  expect(await filled('{{self.self.name}}', Object.assign(data, { self: data }))).toBe('A');
});

const TEMPLATE = wordFile(paragraph('{{inr a}}'));

test.each([
  ['a path', ['letter.docx', {}], 'invalid-option'],
  ['a list', [TEMPLATE, []], 'invalid-option'],
  ['an unknown option', [TEMPLATE, {}, { compcat: true }], 'unknown-option'],
  ['a note that is no function', [TEMPLATE, {}, { onNote: 'log' }], 'invalid-option'],
  ['text', [Buffer.from('{{a}}'), {}], 'damaged-file'],
  ['a spreadsheet of another kind', [bareOds(''), {}], 'unsupported-file'],
  ['a slip', [wordFile(paragraph('{{inrwords a}}')), {}], 'bad-template'],
  ['an unreadable amount', [TEMPLATE, { a: 'soon' }], 'unreadable'],
])('%s is refused', async (_, given, code) => {
  await expect(renderDocument(...given)).rejects.toMatchObject({ code });
});

test('calls with one template share neither their options nor their notes', async () => {
  const notes = [[], []];
  const fill = (decimals, index) =>
    filled('{{inr a}}{{b}}', { a: 5 }, { decimals, onNote: (note) => notes[index].push(note) });
  expect(await Promise.all([0, 1].map(fill))).toEqual(['₹5', '₹5.0']);
  expect(notes.map(({ length }) => length)).toEqual([1, 1]);
});
