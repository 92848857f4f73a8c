// Made-up sheets, for trying the page without a file.
import type { ReadyKind } from '../ready/fields.js';
import { type Input, inputOfText } from './input.js';

const BANK_STATEMENT = `Example Bank: statement for April 2026

Date,Narration,Cheque No,Debit,Credit,Balance
01/04/2026,Opening balance,,,,425000.00
03/04/2026,Office rent,000412,48250.50,,376749.50
08/04/2026,Sample Mills,,,1234567.00,1611316.50
15/04/2026,Salaries,000413,385000.00,,1226316.50
21/04/2026,Demo Stores,,,125000.00,1351316.50
28/04/2026,Electricity,000414,18990.00,,1332326.50
Total,,,452240.50,1359567.00,
`;

const DUES = `Customer,Address,Invoice,Invoice Date,Due Date,Balance
Sample Mills,"14 Mill Road, Ichalkaranji 416115",ET-0101,05/10/2026,04/11/2026,"1,25,000.00"
Demo Stores,"Shop 3, Market Yard, Hubballi 580025",ET-0107,12/11/2026,12/12/2026,"48,250.50"
Sample Mills,"14 Mill Road, Ichalkaranji 416115",ET-0112,18/11/2026,18/12/2026,"2,50,000.00"
Model & Sons,"7 Station Road, Nashik 422001",ET-0118,02/12/2026,01/01/2027,"7,34,567.00"
`;

const REGISTER = `Invoice,Date,Customer,Address,GSTIN,Item,HSN,Qty,Unit,Rate,GST %
ET-0201,05/12/2026,Sample Mills,"14 Mill Road, Ichalkaranji 416115",27BBBBB1111B1Z5,Office chair,9401,20,NOS,"6,249.50",18
ET-0201,05/12/2026,Sample Mills,"14 Mill Road, Ichalkaranji 416115",27BBBBB1111B1Z5,Cotton cloth,5208,12.5,MTR,333.00,5
ET-0202,12/12/2026,Demo Stores,"Shop 3, Market Yard, Hubballi 580025",29CCCCC2222C1Z5,Table lamp,9405,40,NOS,850.00,18
`;

const RECEIPTS = `Receipt No,Date,Name,Towards,Mode,Reference,Amount
R-051,07/12/2026,Sample Mills,Invoice ET-0101,Cheque,004512,"1,00,000.00"
R-052,14/12/2026,Demo Stores,Invoice ET-0107,UPI,634900001234,"48,250.50"
`;

const SAMPLES: Record<ReadyKind | 'bank', { name: string; text: string }> = {
  bank: { name: 'Sample statement.csv', text: BANK_STATEMENT },
  statement: { name: 'Sample dues.csv', text: DUES },
  invoice: { name: 'Sample register.csv', text: REGISTER },
  receipt: { name: 'Sample payments.csv', text: RECEIPTS },
};

export function sampleInput(kind: keyof typeof SAMPLES): Input {
  const { name, text } = SAMPLES[kind];
  return inputOfText(name, text);
}
