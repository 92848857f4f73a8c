import express from 'express';
import { writeSheet } from 'inr-format/spreadsheet';
import { formatSheet } from 'inr-format/workbook';
import { dues } from './data.js';

export const sheetRoutes = express.Router();

sheetRoutes.get('/dues.xlsx', async (request, response) => {
  const bytes = await writeSheet(dues, {
    title: 'Example Traders: dues',
    columns: { invoice: 'Invoice', customer: 'Customer', due: 'Due date', amount: 'Amount' },
    amounts: ['amount'],
    total: true,
  });
  response.attachment('dues.xlsx').send(Buffer.from(bytes));
});

const limits = { bytes: 10_000_000, rows: 20_000, cells: 200_000 };

// Try it with: curl --data-binary @statement.xls -o formatted.xlsx http://127.0.0.1:3000/format
sheetRoutes.post('/format', express.raw({ type: () => true, limit: '5mb' }), async (request, response) => {
  try {
    response.attachment('formatted.xlsx');
    await formatSheet(request.body, response, { type: 'xlsx', add: ['words'], limits });
    // formatSheet leaves a stream open.
    response.end();
  } catch (error) {
    if (!error.code || response.headersSent) throw error;
    response.removeHeader('Content-Disposition');
    response
      .status(error.code === 'too-large' ? 413 : 422)
      .type('text')
      .send(error.message);
  }
});
