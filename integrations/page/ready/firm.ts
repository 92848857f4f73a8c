// What the user types once: the firm's details, and the wording of each ready document.
import type { ReadyKind } from './fields.js';

export interface Firm {
  name: string;
  address: string;
  contact: string;
  gstin: string;
  /** The bank account or UPI address that customers pay into. */
  payment: string;
}

export interface LetterWording {
  title: string;
  opening: string;
  closing: string;
}

/** It is kept in the browser by `stored-stationery.ts`, so its field names are a stored format. */
export interface Stationery {
  firm: Firm;
  wordings: Record<ReadyKind, LetterWording>;
}

/** The placeholders that the wording may have in square brackets, besides the name of any column. */
export const WORDING_PLACEHOLDERS = { name: 'the name', amount: 'the amount', words: 'the amount in words' };

export const DEFAULT_STATIONERY: Stationery = {
  firm: { name: '', address: '', contact: '', gstin: '', payment: '' },
  wordings: {
    statement: {
      title: 'Statement of dues',
      opening: 'Dear Sir or Madam,\nOur books show the following as due from you.',
      closing:
        'Please pay [the amount] at your earliest convenience. If you have paid already, kindly send us the details.',
    },
    invoice: { title: 'Tax invoice', opening: '', closing: 'Tax payable on reverse charge: No' },
    receipt: {
      title: 'Receipt',
      opening: 'Received with thanks from [the name] the sum of [the amount].',
      closing: 'Payments by cheque are subject to realisation.',
    },
  },
};
