import { describe, expect, test } from 'vitest';
import { stateOfText } from '../../../integrations/page/ready/states.js';
import { lettersOf } from '../../support/page-jobs.js';

const kindsOf = ({ questions }) => questions.map(({ kind }) => kind);

describe('a statement', () => {
  test.each([
    [
      'a balance, and takes no payment off it again',
      'Party,Billed,Received,Balance\nA,900,200,700\nA,50,,50',
      '750',
    ],
    ['what is billed less what is paid', 'Party,Bill Amount,Paid\nA,900.10,200.20\nA,50,', '749.9'],
    ['debits less credits', 'Party,Debit,Credit\nA,900.00,\nA,,200.00', '700'],
    ['the total with its tax', 'Party,Amount,GST Amount,Total Amount\nA,1000,180,1180', '1180'],
    ['the amount with GST', 'Party,Amount,Amount incl. GST\nA,1000.00,1180.00', '1180'],
    ['a bill, and not its credit limit', 'Party,Bill Amount,Credit Limit\nA,900.00,50000.00', '900'],
    ['what is unpaid', 'Party,Bill Amount,Unpaid Amount\nA,900,700', '700'],
    ['a bill less its payment', 'Party,Bill Amount,Payment\nA,900.00,200.00', '700'],
    ['a bill less what was "Recd"', 'Party,Amount Recd,Bill Amount\nA,200,900', '700'],
    [
      'bills less whole numbers that were received',
      'Party,Bill Amount,Recd\nA,9000,2000\nA,5000,500',
      '11500',
    ],
    ['a bill, and not its receipt’s number', 'Party,Bill Amount,Receipt No\nA,900.00,41', '900'],
    [
      'the dues of a pupil in class X',
      'Name,Balance\nAsha (IX),900.50\nRavi (X),8000.00\nMira (V),500.25',
      '9400.75',
    ],
    ['the closing balance', 'Party,Previous Balance,Closing Balance\nA,200,900', '900'],
    ['all the ages of a debt', 'Party,Not Due,Due 0-30,Due 31-60,Total Due\nA,5.00,20.00,30.00,55.00', '55'],
    [
      'bills less payments that are written as negative',
      'Party,Billed Amount,Paid\nA,900,-200\nA,500,(100)',
      '1100',
    ],
    [
      'each balance, where a payment only happens to link two',
      'Party,Billed,Paid,Balance\nA,100,0,100\nA,300,100,200',
      '300',
    ],
    ['the true rupees of a sheet in lakhs', 'Party,Outstanding (Rs. lakh)\nA,2.5', '250000'],
  ])('asks for %s', async (_, sheet, total) => {
    expect((await lettersOf('statement', sheet)).total).toBe(total);
  });

  test('takes a credit off once, although its Cr has made it negative', async () => {
    const sheet = 'Party,Debit,Credit\nA,900.00 Dr,\nA,,200.00 Cr';
    expect((await lettersOf('statement', sheet, {}, { ledger: 'debit' })).total).toBe('700');
  });

  test('takes off a payment whose Cr means crore', async () => {
    const sheet = 'Party,Bill Amount,Paid\nA,Rs 5 Cr,Rs 2 Cr';
    expect((await lettersOf('statement', sheet, {}, { ledger: 'none' })).total).toBe('30000000');
  });

  test('leaves it to the user where two columns suit equally well', async () => {
    const { obstacles } = await lettersOf('statement', 'Name,Tuition Fee,Bus Fee\nA,900.00,200.00');
    expect(obstacles).toEqual(['Choose the column for “Amount due”.']);
  });

  test('says what it adds up, and which amounts it does not count', async () => {
    const sheet = 'Party,Opening Balance,Debit,Credit\nA,50.00,900.00,200.00';
    expect((await lettersOf('statement', sheet)).confirmation).toBe(
      'There is one statement for each "Party". It adds up "Debit", less the payments under "Credit". Not counted: "Opening Balance".',
    );
  });

  test('asks about a payment whose sign is not that of the others', async () => {
    const letters = await lettersOf('statement', 'Party,Bill Amount,Paid\nA,900,200\nA,500,100\nA,0,-50');
    expect([kindsOf(letters), letters.total]).toEqual([['refund'], '1150']);
  });

  describe.each([
    ['the whole sheet', 'A,100,,100\nA,250,,350\nA,70,,420\nA,35,,455\nA,15,,470', '470'],
    ['two rows', 'A,1000,,1000\nA,,500,500', '500'],
    ['a bill that is paid in full', 'A,1000,,1000\nA,,1000,0\nA,500,,500', '500'],
    ['equal bills', 'A,100,,100\nA,100,,200', '200'],
    ['each party', 'A,900,,900\nA,,200,700\nB,50,,50\nB,30,,80', '780'],
    ['rows with the newest first', 'A,,200,700\nA,900,,900', '700'],
  ])('with a running balance of %s', (_, rows, total) => {
    const sheet = `Party,Debit,Credit,Balance\n${rows}`;

    test('adds up the entries', async () => {
      const letters = await lettersOf('statement', sheet);
      expect([letters.total, kindsOf(letters)]).toEqual([total, []]);
    });

    test('asks before that balance is added up', async () => {
      expect(kindsOf(await lettersOf('statement', sheet, { columns: { amount: 'Balance' } }))).toContain(
        'running',
      );
      const template = "{{Party}} {{inr (inrSum rows  'Balance')}}";
      expect(kindsOf(await lettersOf('own', sheet, { template }))).toContain('running');
    });
  });

  test('does not add up a balance that runs on by a bill and its tax', async () => {
    const sheet = 'Party,Taxable,GST,Balance\nA,1000.00,180.00,1180.00\nA,2000.00,360.00,3540.00';
    expect((await lettersOf('statement', sheet)).obstacles).toEqual(['Choose the column for “Amount due”.']);
  });

  test.each(['A,100,600\nA,250,850\nA,70,920', 'A,5000,10000\nA,5000,15000'])(
    'asks where %j does not come to its last balance, for want of the opening one',
    async (rows) => {
      const sheet = `Party,Debit,Balance\n${rows}`;
      expect(kindsOf(await lettersOf('statement', sheet))).toEqual(['mismatch']);
      const template = '{{inr (inrSum rows "Debit")}}';
      expect(kindsOf(await lettersOf('own', sheet, { template }))).toEqual(['mismatch']);
    },
  );

  test.each([
    ['Party,Bill Amount,Adjusted\nA,9000,2000', 'Not counted: "Adjusted".'],
    ['Party,Bill Amount,Paid\nA,500.00,-200.00', 'under "Paid", which are written as negative.'],
  ])('of %j says %s', async (sheet, words) => {
    expect((await lettersOf('statement', sheet)).confirmation).toContain(words);
  });

  test('sets a debit against a credit where Cr is positive', async () => {
    const sheet = 'Party,Debit,Credit\nA,900.00 Dr,\nA,,200.00 Cr';
    expect((await lettersOf('statement', sheet, {}, { ledger: 'credit' })).total).toBe('-700');
  });

  test('does not ask for what was received, although it is the only amount', async () => {
    expect((await lettersOf('statement', 'Party,Amount Received\nA,900.00')).chosen.amount).toBe('');
  });

  test('asks about a figure among the entries that is read as a note', async () => {
    const sheet = 'Party,Balance\nA,900.50\nB (Nos),8000.00\nC,500.25';
    expect(kindsOf(await lettersOf('statement', sheet))).toEqual(['passed-over']);
  });

  test('warns where more is due than was billed', async () => {
    const { warnings } = await lettersOf(
      'statement',
      'Party,Bill Amount,Outstanding\nA,900.50,\nA,100.00,1000.50',
    );
    expect(warnings).toEqual([
      expect.stringContaining('In row 3, "Outstanding" is more than "Bill Amount".'),
    ]);
  });

  test('asks nobody to pay who owes nothing', async () => {
    const letters = await lettersOf('statement', 'Party,Balance\nA,100\nA,-300');
    expect(kindsOf(letters)).toEqual(['negative', 'nothing-due']);
    expect(letters.text).toContain('No payment is due from you.');
    expect(letters.text).not.toContain('Please pay');
  });

  test('asks about bills that are marked as paid', async () => {
    const sheet = 'Party,Amount,Status\nA,100,Paid\nA,250,Open';
    expect(kindsOf(await lettersOf('statement', sheet))).toEqual(['closed']);
    expect((await lettersOf('statement', sheet, { answers: { closed: 'leave' } })).total).toBe('250');
  });

  test('keeps a later line with its own party where the first line is left out', async () => {
    const sheet = 'Party,Bill,Balance\nA,1,100\nB,2,250\n,3,70';
    const { count, total, text, leftOut } = await lettersOf('statement', sheet, {}, { unsent: [3] });
    expect([count, leftOut, total, /Amount due (\S+)/.exec(text)[1]]).toEqual([2, 1, '170', '₹100.00']);
  });
});

describe('an invoice', () => {
  const register = (headings, ...lines) =>
    [`Invoice,Date,Customer,Item,${headings}`, ...lines.map((line) => `I1,05/12/2026,A,Tea,${line}`)].join(
      '\n',
    );

  test.each([
    ['State,Qty,Rate,GST %', '27-Maharashtra,2,500,18', 'CGST ₹90.00 SGST ₹90.00'],
    ['State,Qty,Rate,GST %', 'goa,2,500,18', 'IGST ₹180.00'],
    ['GSTIN,Qty,Rate,GST %', '29CCCCC2222C1Z5,2,500,18', 'IGST ₹180.00'],
    ['GSTIN,Place of Supply,Rate,GST %', '29CCCCC2222C1Z5,MH,1000,18', 'CGST ₹90.00'],
    ['State,Qty,Taxable Value,GST %', 'Goa,2,1000,18', 'Taxable value ₹1,000.00 IGST ₹180.00'],
    ['State,Rate,CGST Rate,SGST Rate,IGST Rate', 'MH,1000,0.09,0.09,0', 'CGST ₹90.00 SGST ₹90.00'],
    ['State,Rate,CGST %,SGST %,IGST %', 'Goa,1000,9,9,18', 'IGST ₹180.00'],
    ['State,Rate,IGST %', 'Goa,1000,0.25', 'IGST ₹2.50'],
    ['State,Rate,CGST Rate,SGST/UTGST Rate,IGST Rate', 'MH,1000,9,9,', 'CGST ₹90.00 SGST ₹90.00'],
    ['State,Rate,Central Tax Rate,State Tax Rate,Integrated Tax', 'MH,1000,9,9,0', 'CGST ₹90.00 SGST ₹90.00'],
    ['State,Rate,CGST %', 'MH,1000,9', 'CGST ₹90.00 SGST ₹90.00'],
    ['State,Hours,Rate,GST %', 'Goa,2,500,18', 'IGST ₹180.00'],
    ['State,Units,Rate,GST %', 'Goa,2,500,18', 'IGST ₹180.00'],
    ['GSTIN 1,GSTIN 2,Rate,GST %', '27AAAAA0000A1Z5,29CCCCC2222C1Z5,1000,18', 'IGST ₹180.00'],
  ])('of %s with %s has %s', async (headings, line, taxes) => {
    const letters = await lettersOf('invoice', register(headings, line));
    expect(letters.text).toContain(taxes);
    expect([letters.obstacles, letters.questions, letters.warnings]).toEqual([[], [], []]);
  });

  test.each([
    [
      'a town is given as the state',
      ['Pune,100,18'],
      '"Pune", under "State", is not the name or the code of a state.',
    ],
    ['its lines go to two states', ['Goa,100,18', 'MH,200,18'], 'Its rows are supplied to different states.'],
  ])('is not made where %s', async (_, lines, cause) => {
    const { count, failed } = await lettersOf('invoice', register('State,Rate,GST %', ...lines));
    expect([count, failed.first]).toEqual([0, [expect.stringContaining(cause)]]);
  });

  test.each([
    ['no state can be told', 'Rate,GST %', '1000,18', 'stateless'],
    ['a quantity is blank', 'State,Qty,Rate,GST %', ['Goa,2,500,18', 'Goa,,70,18'], 'uncounted'],
    ['a local sale has only a rate of IGST', 'State,Rate,IGST %', 'MH,1000,0', 'untaxed'],
    ["the sheet's own total is another", 'State,Rate,GST %,Total', 'Goa,1000,18,1000', 'mismatch'],
    ["the sheet's own value is another", 'State,Qty,Rate,Amount,GST %', 'Goa,2,500,900,18', 'mismatch'],
  ])('is asked about where %s', async (_, headings, line, kind) => {
    expect(kindsOf(await lettersOf('invoice', register(headings, ...[line].flat())))).toEqual([kind]);
  });

  test('is not made where its first quantity is no number', async () => {
    const letters = await lettersOf(
      'invoice',
      register('State,Qty,Rate,GST %', 'Goa,n/a,500,18', 'Goa,2,70,18'),
    );
    expect(letters.failed.first).toEqual([expect.stringContaining('"n/a" is not a number')]);
  });

  test('is not made where the two halves of its rate differ', async () => {
    const { failed } = await lettersOf('invoice', register('State,Rate,CGST %,SGST %', 'MH,1000,9,'));
    expect(failed.first).toEqual([expect.stringContaining('CGST % is 9, SGST % is blank')]);
  });

  test('gives both figures where it differs from the sheet', async () => {
    const { questions } = await lettersOf('invoice', register('State,Rate,GST %,Total', 'Goa,1000,18,1100'));
    expect(questions[0].text).toContain('I1 A (1,180 here, 1,100 in the sheet)');
  });

  test('takes an item and its code for every line, as text', async () => {
    const sheet = 'Invoice,Date,Customer,State,Amount,GST %\nI1,05/12/2026,A,Goa,1000.00,18';
    const everyLine = { details: 'Room {{Customer}}', hsn: '996311' };
    const { text, warnings } = await lettersOf('invoice', sheet, { everyLine });
    expect([text.replaceAll('&#123;', '{'), warnings]).toEqual([
      expect.stringContaining('1 Room {{Customer}} 996311 1,000.00'),
      [],
    ]);
  });

  test('says how each line is worked out', async () => {
    const { confirmation } = await lettersOf('invoice', register('State,Qty,Rate,GST %', 'Goa,2,500,18'));
    expect(confirmation).toContain(
      'Each line is "Rate" times "Qty", plus GST at "GST %". The customer’s state comes from "State".',
    );
  });

  test('refuses half of the rate, and warns of a charge that it leaves out', async () => {
    const sheet = register('State,Rate,CGST %,Freight', 'MH,1000,9,50');
    const half = await lettersOf('invoice', sheet, { columns: { gstRate: 'CGST %' } });
    expect(half.obstacles).toEqual([expect.stringContaining('only half of the GST rate')]);
    const whole = await lettersOf('invoice', sheet, { columns: { gstRate: '18% on every line' } });
    expect([whole.total, whole.warnings]).toEqual([
      '1180',
      [expect.stringContaining('"Freight" is not in the invoices')],
    ]);
  });
});

describe('a template that began as a ready document', () => {
  const DUES = 'Party,Amount,Bill Amount,Paid,Adjusted\nA,5.00,900.00,100.00,200.00';
  const SALES = 'Customer,State,Ship To,Amount\nA,MH,Goa,5.00';

  test.each([
    ['{{inr [Bill Amount less Adjusted]}}', DUES, '₹700.00'],
    ['{{inr (inrSum rows "Bill Amount less Paid")}}', DUES, '₹800.00'],
    ['{{[Is inter-state, state in Ship To]}}', SALES, 'Yes'],
    ['{{[State of supply, state in State]}}', SALES, 'Maharashtra (27)'],
  ])('fills %s from the columns that it names', async (template, sheet, expected) => {
    expect((await lettersOf('own', sheet, { template })).text.trim()).toBe(expected);
  });

  test.each(['{{inr (inrSum rows "Bill Amount less Received")}}', '{{inr [Bill Amount less Received]}}'])(
    'asks before %s is left empty',
    async (template) => {
      expect(kindsOf(await lettersOf('own', DUES, { template }))).toEqual(['unfilled']);
    },
  );

  test('guesses no state where the sheet lacks its column', async () => {
    const { count, obstacles } = await lettersOf('own', SALES, {
      template: '{{[Is inter-state, state in Place]}}',
    });
    expect([count, obstacles]).toEqual([
      undefined,
      [expect.stringContaining('a column that this sheet lacks')],
    ]);
  });

  test('asks about an invoice all that the ready one does', async () => {
    const sheet =
      'Invoice,Customer,Qty,Rate,IGST %,Total\nI1,A,,500,18,590\nI2,B,2,500,,1000\nI3,C,2,500,18,5000';
    const call = '(inrInvoice rows price="Rate" quantity="Qty" rate="Whole GST rate" interState=true)';
    const letters = await lettersOf('own', sheet, { template: `{{#with ${call}}}{{inr total}}{{/with}}` });
    expect(kindsOf(letters)).toEqual(['uncounted', 'untaxed', 'mismatch']);
  });

  test('asks about the tags of another program', async () => {
    const template = '{% for item in items %}{{Party}}{% endfor %}';
    expect(kindsOf(await lettersOf('own', DUES, { template }))).toEqual(['foreign']);
  });

  test('still asks about bills that are marked as paid', async () => {
    const letters = await lettersOf('own', 'Party,Amount,Status\nA,100,Paid', { template: '{{inr Amount}}' });
    expect(kindsOf(letters)).toEqual(['closed']);
  });
});

test.each([
  ['Tamil Nadu (33)', '33'],
  ['TAMILNADU', '33'],
  ['DAMAN DIU', '26'],
  ['7', '07'],
  ['Jammu & Kashmir', '01'],
  ['29-Maharashtra', undefined],
  ['Delhi Road, Meerut', undefined],
  ['-', undefined],
])('the state %s has the code %s', (text, code) => {
  expect(stateOfText(text)?.code).toBe(code);
});
