// A script that writes a letter for each row of dues.csv, as a user of either library would write it.
import { readFileSync, writeFileSync } from 'node:fs';
import Papa from 'papaparse';

const [tool, path] = process.argv.slice(2);
const template = readFileSync(path);

async function withDocxtemplater() {
  const { default: Docxtemplater } = await import('docxtemplater');
  const { default: PizZip } = await import('pizzip');
  const { toINR } = await import('inr-format');
  // It takes one pair of delimiters, so the template's other pair is changed once, before the first letter.
  const zip = new PizZip(template);
  const body = zip.file('word/document.xml').asText();
  zip.file('word/document.xml', body.replaceAll('&lt;&lt;', '{{').replaceAll('&gt;&gt;', '}}'));
  const prepared = zip.generate({ type: 'nodebuffer', compression: 'DEFLATE' });
  const parser = (tag) => {
    if (tag.startsWith('inrWords')) return { get: (row) => toINR(row.Amount, { words: 'cheque' }) };
    return { get: (row) => (tag.startsWith('inr') ? toINR(row.Amount) : row[tag.replace(/[[\]]/g, '')]) };
  };
  return (row) => {
    const letter = new Docxtemplater(new PizZip(prepared), {
      delimiters: { start: '{{', end: '}}' },
      parser,
    });
    return letter.render(row).toBuffer();
  };
}

async function withOurs() {
  const { renderDocument } = await import('inr-format/documents');
  return (row) => renderDocument(template, row);
}

const fill = await (tool === 'docxtemplater' ? withDocxtemplater() : withOurs());
for (const row of Papa.parse(readFileSync('dues.csv', 'utf8'), { header: true, skipEmptyLines: true }).data)
  writeFileSync(`out/${row.Invoice}.docx`, await fill(row));
