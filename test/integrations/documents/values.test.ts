// What a tag prints, and what a helper gets.
import { expect, test } from 'vitest';
import { render } from '../../support/merge.js';
import { workbookOf } from '../../support/workbooks.js';

const PAYROLL = await workbookOf(
  [
    ['Code', 'Month', 'Paid On', 'Days', 'Net Pay', 'Advance', 'Tax %', 'Active'],
    [37, new Date('2026-03-01'), new Date('2026-04-05'), 71 / 3, 1250000 / 3, 0, 0.18, false],
  ],
  (sheet) => {
    for (const [index, code] of [
      '"EMP-"0000',
      'mmmm yyyy',
      'dd/mm/yyyy',
      '0.0',
      '#,##0',
      '0.00',
      '0%',
    ].entries())
      sheet.getCell(2, index + 1).numFmt = code;
  },
);

async function printed(template, data, ...flags) {
  const { status, stdout, stderr } = await render({ 't.txt': template, d: data }, ...flags);
  expect(status, stderr).toBe(0);
  return stdout;
}

test.each([
  [
    '{{Code}} {{Month}} {{Paid On}} {{Days}} {{Net Pay}} {{Tax %}}',
    'EMP-0037 March 2026 05/04/2026 23.7 4,16,667 18%',
  ],
  ['{{inr Net Pay}}', '₹4,16,666.67'],
  ['{{#with [Net Pay]}}{{this}} {{inr this}}{{/with}}', '4,16,667 ₹4,16,666.67'],
  ['{{inr (lookup this "Net Pay")}}', '₹4,16,666.67'],
  ['{{date Paid On "d mmmm yyyy"}} {{date Month}}', '5 April 2026 01/03/2026'],
  ['{{#if Advance}}less{{else}}none{{/if}} {{#unless Active}}left{{/unless}}', 'none left'],
  ['{{#if Advance includeZero=true}}{{Advance}}{{/if}}', '0.00'],
  ['{{#with (inrGST 100 [Tax %])}}{{inr cgst}}{{/with}}', '₹9.00'],
  ['{{eq Code "EMP-0037"}} {{eq Month "march 2026"}} {{eq [Tax %] 18}}', 'true true true'],
  [
    '{{gt [Paid On] "04/04/2026"}} {{lt [Paid On] "04/05/2026"}} {{gte [Net Pay] "4 lakh"}}',
    'true true true',
  ],
  ['{{and Code (not Advance)}} {{or Advance Active}}', 'true false'],
  ['{{Days}}{{Days}} {{Code.length}}', '23.723.7 8'],
])('%s prints %s', async (template, text) => {
  expect(await printed(template, PAYROLL)).toBe(text);
});

test("a date in a file's name has its year first, and a code is as it is shown", async () => {
  const { written } = await render({ 't.txt': '{{Code}}', d: PAYROLL }, '-o', '{{Code}} {{Paid On}}.txt');
  expect(Object.keys(written)).toEqual(['EMP-0037 2026-04-05.txt']);
});

test.each([
  [
    'lakhs',
    '{{Grant (Rs. lakh)}} is {{inr Grant (Rs. lakh)}}',
    'Name,Grant (Rs. lakh)\nA,2.5',
    '2.5 is ₹2,50,000.00',
  ],
  ['a side', '{{Balance}}', 'Name,Balance\nA,5 Cr\nB,6 Dr', '5 Cr\n6 Dr\n'],
  [
    'no amount',
    '{{Amount}}|{{inr Amount}}|{{#if Amount}}x{{/if}}',
    'No,Amount\n1,NA\n2,5',
    'NA||\n5|₹5.00|x\n',
  ],

  ['a year for its heading', '{{inr 2026}}', 'Head,Amount,2026\nA,5.00,7.00\nB,6.00,8.00', '₹7.00\n₹8.00\n'],
  ['a tick', '{{#if Paid}}paid{{/if}}', 'Paid,Amount\n✓,5', 'paid'],
  ['a column named like a helper', '{{date}} {{#not}}{{.}}{{/not}}', 'date,not,Amount\ntoday,x,5', 'today x'],
  ['an override of direction', '{{Name}} {{inr Amount}}', 'Name,Amount\nA\u202eB,125', 'AB ₹125.00'],
  [
    'a name with a sign',
    "{{Dr/Cr}} {{Sr. No.}} {{Father's Name}} {{#}}",
    "#,Sr. No.,Dr/Cr,Father's Name,Amount\n1,2,x,y,5",
    'x 2 y 1',
  ],
])('a cell with %s', async (_, template, data, text) => {
  expect(await printed(template, data)).toBe(text);
});

test('a figure that is not read as rupees is printed as it is, and refused by a helper', async () => {
  const data = 'Item,Amount,Currency\nA,500,INR\nB,700,USD\nC,900,INR';
  expect(await printed('{{Amount}}', data, '--skip-unreadable')).toBe('500\n700\n900\n');
  expect(await render({ 't.txt': '{{inr Amount}}', d: data }, '--skip-unreadable')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('with row 3: {{inr Amount}} on line 1: "700" is not an amount in rupees'),
  });
});

test.each([
  ['5/12/2026', '2026-12-05 00:00'],
  ['05-12-26', '2026-12-05 00:00'],
  ['5.12.86', '1986-12-05 00:00'],
  ['5-Dec-26', '2026-12-05 00:00'],
  ['5th December, 2026', '2026-12-05 00:00'],
  ['Sept 5, 2026', '2026-09-05 00:00'],
  ['2026-12-05 14:30:00', '2026-12-05 14:30'],
  ['05/12/2026 2:30 pm', '2026-12-05 14:30'],
  ['2026-12-05T00:00:00.000Z', '2026-12-05 00:00'],
  ['', ''],
])('the text %j is the date %j', async (day, text) => {
  expect(await printed('{{date day "yyyy-mm-dd hh:mm"}}', JSON.stringify({ day }))).toBe(text);
});

test.each([
  ['{{inrwords Amount}}', /{{inrwords Amount}} on line 1: .*Write {{inrWords Amount}}/],
  ['<<inrwords Amount>>', /Write {{inrWords Amount}}/],
  ['{{words Due Date}}', /Write {{inrWords Due Date}}/],
  ['{{upper Name}}', /no helper is named "upper". The helpers are inr,/],
  ['a\n{Name}}', /{Name}} on line 2: a brace is missing. Write {{Name}}/],
  ['{{Name} x', /{{Name} on line 1: .*Write {{Name}}/],
  ['{{inr Name}}', /row 2: {{inr Name}} on line 1: "A" is not an amount.*{{inr Amount}}/],
  ['{{inrWords Due Date}}', /"31\/4\/2026" is not an amount.*{{inrWords Amount}}/],
  ['{{inr "Amount"}}', /Write Amount without them/],
  ['{{inr Amount * 2}}', /does no arithmetic/],
  ['{{inr Amount - Amount}}', /does no arithmetic/],
  ['{{inr (inrSum "Amount")}}', /Write \(inrSum rows "Amount"\)/],
  ['{{inr(Amount)}}', /Write Amount without them/],
  ['{{inr {{Amount}}}}', /Write {{inr Amount}}/],
  ['{{#if no}}{{inr Name}}{{/if}}\n{{#if Name}}{{inr Name}}{{/if}}', /{{inr Name}} on line 2/],
  ['{{inr}}', /inr takes one amount.*{{inr Amount}}/],
  ['{{inr Amount compact}}', /name=value/],
  ['{{inr Amount compcat=true}}', /did you mean compact/],
  ['{{inrSum Amount}}', /Write {{inr \(inrSum rows "Amount"\)}}/],
  ['{{#each Name}}{{/each}}', /Write {{#each rows}}/],
  ['{{each rows}}', /Write {{#each rows}}/],
  ['{{#Each rows}}{{/Each}}', /Write {{#each rows}}/],
  ['{{#if Amount > 0}}{{/if}}', /{{#if \(gt Amount 0\)}}/],
  ['{{#gt Amount 0}}{{/gt}}', /{{#if \(gt Amount 1000\)}}/],
  ['{{#if (gt Name 0)}}{{/if}}', /"A" is not a number/],
  ['{{date Due Date}}', /"31\/4\/2026" is not a date/],
  ['{{date Amount "long"}}', /"long" is no format for a date/],
  ['{{inrGST Amount 18}}', /{{#with …}}/],
])('the slip in %j is explained', async (template, explanation) => {
  expect(await render({ 't.txt': template, 'd.csv': 'Name,Due Date,Amount\nA,31/4/2026,5\n' })).toMatchObject(
    {
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(explanation),
    },
  );
});

test.each([
  ['\\{{a}} \\\\{{a}} \\<<a>>', '{{a}} \\5 <<a>>'],
  ['{<<inr a>>} x << y >> z', '{₹5.00} x << y >> z'],
  ['@media print{p{color:red}} {{a}}', '@media print{p{color:red}} 5'],
  ['a\n  {{#if a}}\nb\n  {{/if}}\nc  {{~a~}}  d', 'a\nb\nc5d'],
  ['{{!-- {{a}} --}}{{! x\ny }}{{inr\n  a}}', '₹5.00'],
  ['{{#*inline "due"}}<<inr a>>{{/inline}}{{> due}}', '₹5.00'],
  ['{{{{if a}}}}{{a}}{{{{/if}}}}', '{{a}}'],
  ['{{#list}}{{.}},{{/list}}{{^none}}no{{/none}} {{list}} {{list.[0]}} {{"a"}}', '1,2,no 1,2 1 5'],
  ['{{#each list as |n i|}}{{i}}:{{n}}/{{@number}} {{/each}}', '0:1/1 1:2/2 '],
  ['{{#if none}}a{{else if a}}b{{else}}c{{/if}}', 'b'],
  ['{{inr none fallback="}} it\'s"}}', "}} it's"],
  ['{{#if(gt a 1)}}x{{/if}} \\textbf{\\large{a}}', 'x \\textbf{\\large{a}}'],
  ['<<#each list>><<@number>>.<</each>>', '1.2.'],
])("Handlebars' own syntax holds in %j", async (template, text) => {
  expect(await printed(template, '{"a": 5, "list": [1, 2]}')).toBe(text);
});

test("a tag's own fallback holds in a strict run", async () => {
  expect(await printed('{{inr a fallback="nil"}}', '{"a": null}', '--strict')).toBe('nil');
});

test('a mistyped list of JSON is reported, and one that is simply absent is not', async () => {
  const { stderr } = await render({
    't.txt': '{{#each rws}}{{/each}}{{#each notes}}{{/each}}',
    d: '{"rows": []}',
  });
  expect(stderr.match(/named "\w+"/g)).toEqual(['named "rws"']);
});

test.each([
  ['{{#if (ne stat "Paid")}}{{/if}}', /Did you mean "status"/],
  ['{{inrSum rows "amout"}}', /Did you mean "amount"/],
])('the mistyped field of JSON in %s gets a warning', async (template, stderr) => {
  const files = { 't.txt': template, d: '{"status": "Paid", "rows": [{"amount": 5}]}' };
  expect((await render(files)).stderr).toMatch(stderr);
});
