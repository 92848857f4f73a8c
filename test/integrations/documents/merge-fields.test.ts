import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { mergeWord } from '../../support/merge.js';
import { code, field, outlineOf, paragraph, partOf, run, table, text, wordFile } from '../../support/word.js';

const DUES = `Customer,Due Date,Amount (Rs.),Refund,Days,Note,1st Line
sample mills,05/12/2026,"1,25,000.50",-500.00,22,,x
`;
const p = (...content) => `<w:p>${content.join('')}</w:p>`;

test.each([
  ['Customer', 'sample mills'],
  ['"Due Date"', '05/12/2026'],
  ['due_date \\* MERGEFORMAT', '05/12/2026'],
  ['M_1st_Line', 'x'],
  ['Amount_Rs', '1,25,000.50'],
  ['Amount_Rs \\# ,0', '1,25,001'],
  ['Amount_Rs \\#"₹ #,##0.00"', '₹ 1,25,000.50'],
  ['Amount_Rs \\# "Rs. #,###.00 \'only\'"', 'Rs. 1,25,000.50 only'],
  ['Amount_Rs \\# 0.0', '125000.5'],
  ['Refund \\# ₹,0.00', '-₹500.00'],
  ['Refund \\# "#,##0.00;(#,##0.00);Nil"', '(500.00)'],
  ['Refund \\# "#,##0.00;;Nil"', '-500.00'],
  ['Refund \\# "Rs. #,##0/-"', '-Rs. 500/-'],
  ['Refund \\# 0-', '500-'],
  ['Due_Date \\@ dd/mm/yyyy', '05/12/2026'],
  ['Refund \\# "Rs. -0"', 'Rs. -500'],
  ['Days \\# "Rs. -0"', 'Rs. 22'],
  ['Days \\# 00-00', '00-22'],
  ['Due_Date \\@ "dd/mm/yyyy HH:mm"', '05/12/2026 00:00'],
  ['Due_Date \\@ d \\* Ordinal', '5th'],
  ['Days \\# +0', '+22'],
  ['Days \\# 0000', '0022'],
  ['Days \\# #.##', '22'],
  ['Days \\# 0.00%', '22.00%'],
  ['Note \\# 0.00', ''],
  ['Due_Date \\@ "dddd, d MMMM yyyy"', 'Saturday, 5 December 2026'],
  ['Due_Date \\@ "dd-MM-yy \'at\' h:mm am/pm"', '05-12-26 at 12:00 AM'],
  ['Due_Date \\@ MMM \\* Upper', 'DEC'],
  ['Amount_Rs \\* DollarText', 'One Lakh Twenty-Five Thousand Rupees and Fifty Paise'],
  ['Amount_Rs \\* CardText \\* FirstCap', 'One lakh twenty-five thousand and fifty paise'],
  ['Days \\* CardText \\* Upper', 'TWENTY-TWO'],
  ['Customer \\* FirstCap MERGEFORMAT', 'Sample mills'],
  ['Days \\* Ordinal', '22nd'],
  ['Days \\* OrdText', 'Twenty-Second'],
  ['Customer \\* Caps \\b "To " \\f ","', 'To Sample Mills,'],
  ['Note \\b "Note: "', ''],
])('MERGEFIELD %s gives %j, as a simple and as a complex field', async (instruction, shown) => {
  const whole = `MERGEFIELD ${instruction}`;
  const simple = `<w:fldSimple w:instr="${whole.replaceAll('"', '&quot;')}">${text('«old»')}</w:fldSimple>`;
  const split = field(code(whole.slice(0, 7)) + code(whole.slice(7)), text('«ol') + text('d»'));
  const { docx, stderr } = await mergeWord(
    wordFile(p(simple, text('|'), split, text('|'), field(whole, ''))),
    DUES,
  );
  expect(docx && outlineOf(docx), stderr).toBe(`${shown}|${shown}|${shown}¶`);
  expect(partOf(docx)).not.toMatch(/fld|instr/);
});

test('words do not repeat the "Rupees" of their paragraph', async () => {
  const body = p(text('Rupees '), field('MERGEFIELD Days \\* DollarText'), text(' only'));
  expect(outlineOf((await mergeWord(wordFile(body), DUES)).docx)).toBe('Rupees Twenty-Two only¶');
});

test("a value has the formatting of the field's result", async () => {
  const { docx } = await mergeWord(wordFile(p(field('MERGEFIELD Days', text('«Days»', '<w:b/>')))), DUES);
  expect(partOf(docx)).toContain('<w:b/></w:rPr><w:t xml:space="preserve">22');
});

test('a line of empty fields is left out, as Word does', async () => {
  const body = ['Customer', 'Note', 'Days'].map((name) => p(field(`MERGEFIELD ${name}`), text(' '))).join('');
  expect(outlineOf((await mergeWord(wordFile(body + paragraph('End')), DUES)).docx)).toBe(
    'sample mills ¶22 ¶End¶',
  );
});

test('fields fill in a header, within a block, and from the objects of JSON', async () => {
  const body = paragraph('{{#each rows}}') + p(field('MERGEFIELD item')) + paragraph('{{/each}}');
  const section = '<w:sectPr><w:headerReference w:type="default" r:id="header1"/></w:sectPr>';
  const template = wordFile(body + section, { header1: p(field('MERGEFIELD to.name')) });
  const { docx } = await mergeWord(template, { to: { name: 'A' }, rows: [{ item: 'x' }, { item: 'y' }] });
  expect([outlineOf(docx), outlineOf(docx, 'header1')]).toEqual(['x¶y¶§', 'A¶']);
});

test.each([
  [
    'IF',
    field(code(' IF ') + field('MERGEFIELD Customer', '') + code(' = "x" "a" "b" '), text('b')),
    ' IF &quot;sample mills&quot; = "x"',
  ],
  ['NEXT', field('NEXT', ''), ' NEXT '],
  ['INCLUDETEXT', field(code(' INCLUDETEXT ') + field('MERGEFIELD Customer', '')), 'MERGEFIELD Customer'],
])('the field %s stays, is reported, and stops a strict run', async (name, content, kept) => {
  const template = wordFile(paragraph('{{Days}}') + p(content));
  const { docx, stderr } = await mergeWord(template, DUES);
  expect(outlineOf(docx)).toContain(kept);
  expect(stderr).toContain(`${name} field in paragraph 2 of the document is not worked out`);
  expect(await mergeWord(template, DUES, { flags: ['--strict'] })).toMatchObject({
    status: 1,
    docx: undefined,
  });
});

test('a field that has nothing to do with merging stays in silence', async () => {
  const body = p(
    field(code('IF ') + field('PAGE', '') + code(' = 1 "a" "b"'), text('a')),
    field('MERGEFIELD Days'),
  );
  const { docx, stderr } = await mergeWord(wordFile(body), DUES);
  expect([outlineOf(docx), stderr.includes('Warning')]).toEqual(['IF  PAGE  = 1 "a" "b"a22¶', false]);
});

test.each([
  ['Payee', 0, /«Payee» in paragraph 1 .*no column is named "Payee"/],
  ['Customer \\# 0', 1, /row 2: «Customer» in paragraph 1 .*is not a number/],
  ['Days \\# N2', 1, /has no digits/],
  ['Customer \\@ d', 1, /is not a date/],
  ['Days \\* Roman', 1, /\\\* Roman is not supported/],
])('MERGEFIELD %s is explained', async (instruction, status, cause) => {
  expect(await mergeWord(wordFile(p(field(`MERGEFIELD ${instruction}`))), DUES)).toMatchObject({
    status,
    stderr: expect.stringMatching(cause),
  });
});

test("a letter does not ask for the template's data source", async () => {
  const source = `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="a" Type="x/mailMergeSource" Target="file:///dues.xlsx" TargetMode="External"/></Relationships>`;
  const template = wordFile(
    p(field('MERGEFIELD Days'), run('<w:tab/>')),
    { settings: '<w:zoom/><w:mailMerge><w:dataSource r:id="a"/></w:mailMerge>' },
    { 'word/_rels/settings.xml.rels': source },
  );
  const { docx } = await mergeWord(template, DUES);
  expect(Buffer.concat(Object.values(unzipSync(docx))).toString()).not.toMatch(/mailMerge|dues\.xlsx/);
});

test('lines that differ only in their switches each get their own', async () => {
  const body = ['\\# 0', '\\# 0.00', '\\* CardText']
    .map((form) => p(field(`MERGEFIELD Days ${form}`)))
    .join('');
  expect(outlineOf((await mergeWord(wordFile(body + p()), DUES)).docx)).toBe('22¶22.00¶Twenty-Two¶¶');
});

test('a mistyped field on a line of its own is reported for JSON too', async () => {
  const { stderr } = await mergeWord(wordFile(p(field('MERGEFIELD Nmae')) + p()), { Name: 'A' });
  expect(stderr).toContain('Did you mean "Name"');
});

test('an empty line between two tables stays', async () => {
  const body = table(['a']) + p(field('MERGEFIELD Note')) + table(['b']) + p();
  expect(outlineOf((await mergeWord(wordFile(body), DUES)).docx)).toBe('▦[a¶]¶▦[b¶]¶');
});

const PICTURE = wordFile(p(field('MERGEFIELD Grant \\# ,0.00')));

test.each([
  ['(Rs. in lakhs)\nName,Grant\nA,2.50', [], '2,50,000.00¶', /Warning: "Grant" counts in another unit/],
  [{ Grant: '5,000.00 Cr' }, ['--ledger', 'credit'], '5,000.00¶', /Wrote/],
  [{ Grant: -0.001 }, [], '0.00¶', /Wrote/],
  [{ Grant: 50000 }, ['--minor-units'], undefined, /given in paise/],
])('a picture of %j with %j gives %j', async (data, flags, shown, note) => {
  const { docx, stderr } = await mergeWord(PICTURE, data, { flags });
  expect([docx && outlineOf(docx), stderr]).toEqual([shown, expect.stringMatching(note)]);
});

test("a table's formula is reported where the table is filled in", async () => {
  const withTotal = (words) =>
    table([words]).replace('</w:tc>', `${p(field('=SUM(ABOVE)', text('0.00')))}</w:tc>`);
  const notesOf = async (words) =>
    (await mergeWord(wordFile(withTotal(words) + paragraph('{{Days}}')), DUES)).stderr;
  expect(await notesOf('{{Days}}')).toMatch(/= field in paragraph 2 .*inrSum/);
  expect(await notesOf('22')).not.toContain('Warning');
});

test("a block that ends within one of Word's fields is refused", async () => {
  const body = p(text('{{#if Days}}'), field('DATE', text('{{/if}}')));
  expect((await mergeWord(wordFile(body), DUES)).stderr).toContain("partway through one of Word's fields");
});

test('a cell keeps a paragraph where its only line is empty', async () => {
  const cell = p(field('MERGEFIELD Note')) + ['{{#if Note}}', 'x', '{{/if}}'].map(paragraph).join('');
  const { docx } = await mergeWord(wordFile(`<w:tbl><w:tr><w:tc>${cell}</w:tc></w:tr></w:tbl>`), DUES);
  expect(outlineOf(docx)).toBe('▦[¶]');
});
