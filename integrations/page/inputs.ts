import type { Input, Saved } from './jobs.js';

const SAMPLE_SHEET = `Example Traders: dues on 31 March 2026

Invoice,Customer,Due Date,Qty,Amount
ET-0101,Sample Mills,05/03/2026,40,"1,25,000.00"
ET-0107,Demo Stores,12/03/2026,15,"Rs. 48,250.50/-"
ET-0112,Model & Sons,18/03/2026,80,2.5 lakh
ET-0118,Placeholder Foods,24/03/2026,390,1234567.5
ET-0121,Trial Textiles,28/03/2026,3,990
`;

const SAMPLE_LETTER = `<h2>Example Traders</h2>
<p>To {{Customer}}</p>
<p>Invoice {{Invoice}} fell due on {{Due Date}}. Please pay <b>{{inr Amount}}</b>.</p>
<p>In words: {{inrWords Amount words="cheque"}}</p>
`;

let lastId = 0;

export function toInput(name: string, content: Blob | string, isPasted = false): Input {
  return { id: ++lastId, name, blob: typeof content === 'string' ? new Blob([content]) : content, isPasted };
}

export const sampleSheet = (): Input => toInput('Sample dues.csv', SAMPLE_SHEET);
export const sampleLetter = (): Input => toInput('Sample reminder.html', SAMPLE_LETTER);

export function download({ name, blob }: Saved): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => {
    URL.revokeObjectURL(link.href);
  }, 60_000);
}
