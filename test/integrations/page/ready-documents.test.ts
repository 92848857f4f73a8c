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
    ['the true rupees of a sheet in lakhs', 'Party,Outstanding (Rs. lakh)\nA,2.5', '250000'],
  ])('asks for %s', async (_, sheet, total) => {
    expect((await lettersOf('statement', sheet)).total).toBe(total);
  });

  test('takes a credit off once, although its Cr has made it negative', async () => {
    const sheet = 'Party,Debit,Credit\nA,900.00 Dr,\nA,,200.00 Cr';
    expect((await lettersOf('statement', sheet, {}, { ledger: 'debit' })).total).toBe('700');
  });

  test('refuses to add up a running balance', async () => {
    const sheet = 'Party,Debit,Balance\nA,100,100\nA,250,350\nA,70,420\nA,35,455\nA,15,470';
    const { obstacles, count } = await lettersOf('statement', sheet);
    expect([obstacles, count]).toEqual([
      [expect.stringContaining('"Balance" is a running balance')],
      undefined,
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
    const { count, text } = await lettersOf('statement', sheet, {}, { unsent: [3] });
    expect([count, /Amount due (\S+)/.exec(text)[1]]).toEqual([2, '₹100.00']);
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
    ["the sheet's own total is another", 'State,Rate,GST %,Total', 'Goa,1000,18,1000', 'mismatch'],
    ["the sheet's own value is another", 'State,Qty,Rate,Amount,GST %', 'Goa,2,500,900,18', 'mismatch'],
  ])('is asked about where %s', async (_, headings, line, kind) => {
    expect(kindsOf(await lettersOf('invoice', register(headings, line)))).toEqual([kind]);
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

test.each([
  ['Tamil Nadu (33)', '33'],
  ['TAMILNADU', '33'],
  ['7', '07'],
  ['Jammu & Kashmir', '01'],
  ['29-Maharashtra', undefined],
  ['Delhi Road, Meerut', undefined],
  ['-', undefined],
])('the state %s has the code %s', (text, code) => {
  expect(stateOfText(text)?.code).toBe(code);
});
