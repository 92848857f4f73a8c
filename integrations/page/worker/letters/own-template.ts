// Searches the text of the user's own template for what it needs: which columns it uses, and how rows must be
// grouped. The template may be a ready document that was downloaded and restyled, with the names of `added-names.ts`.
import { inBrackets } from '../../../documents/tags/tag.js';
import type { AmountCalculation } from '../../jobs/letter-jobs.js';
import { IS_INTER_STATE, nameOfDue, nameOfSupply, STATE_OF_SUPPLY } from '../../ready/added-names.js';
import { type FieldColumns, READY_FIELDS, squashHeading, STILL_OWED } from '../../ready/fields.js';
import { guessColumns, type SheetColumn } from '../../ready/guess-columns.js';
import { quoted } from '../../ready/parts.js';
import { tagsIn } from '../files/template-text.js';

const SUBJECTS_OF_SUPPLY = [IS_INTER_STATE, STATE_OF_SUPPLY] as const;
/** Matches "#each rows" and "inrSum rows". */
const USES_ROWS = /(#each|inrSum|inrInvoice)\s+rows\b/;
/** Matches `inrSum rows "Balance"`, and captures the name. Word may have made the quotes curly. */
const SUM_OF_ROWS = /inrSum\s+rows\s+(?:["“]([^"”]+)|['‘]([^'’]+))/g;
/** Matches `(inrInvoice rows price="Rate (Rs)" interState=[Is inter-state])`. */
const INVOICE_CALL = /\(inrInvoice\s+rows(?:"[^"]*"|\[[^\]]*\]|[^()"[])*\)/;
/** Matches "{% for item in items %}". */
const FOREIGN_TAG = /\{%[^%\n]{1,80}%\}/;
/** For each option of `inrInvoice`, the field of the ready invoice that it stands for. */
const FIELDS_OF_OPTIONS = { price: 'price', quantity: 'quantity', rate: 'gstRate' } as const;

export class OwnTemplate {
  /** The sheet's columns whose names stand anywhere in the template. */
  private readonly mentioned: SheetColumn[];

  constructor(
    private readonly text: string,
    private readonly columns: readonly SheetColumn[],
  ) {
    const squashed = squashHeading(text);
    this.mentioned = columns.filter(({ name }) => squashed.includes(squashHeading(name)));
  }

  /** Whether it lists or adds up several rows in one document. */
  get usesRows(): boolean {
    return USES_ROWS.test(this.text);
  }

  /** Whether it asks for the state of supply, or for whether a sale is inter-state. */
  get needsSupply(): boolean {
    return SUBJECTS_OF_SUPPLY.some((subject) => this.needs(subject));
  }

  /** Whether it names a value that the page can add, and that the sheet has no column for. */
  needs(added: string): boolean {
    return this.text.includes(added) && !this.columns.some(({ name }) => name === added);
  }

  addsUp(column: string): boolean {
    return this.listSums().has(squashHeading(column));
  }

  /** Whether this is the only column that it adds up. With several sums, none can be taken for the document's total. */
  addsUpOnly(column: string): boolean {
    return this.addsUp(column) && this.listSums().size === 1;
  }

  /** The first tag of Jinja or Liquid in it. The merge would print such a tag as it stands. */
  findForeignTag(): string | undefined {
    return FOREIGN_TAG.exec(this.text)?.[0];
  }

  /** Its call of `inrInvoice`, if any, and the columns that the call takes its price, quantity and rate from. */
  findInvoice(): { calculation: AmountCalculation; chosen: FieldColumns } | undefined {
    const [call] = INVOICE_CALL.exec(this.text.replace(/[“”]/g, '"')) ?? [];
    if (call === undefined) return undefined;
    const chosen: FieldColumns = {};
    for (const [option, field] of Object.entries(FIELDS_OF_OPTIONS)) {
      const column = this.mentioned.find(({ name }) => call.includes(`${option}=${quoted(name)}`));
      chosen[field] = column?.name ?? '';
    }
    return { calculation: { call, pricesIncludeTax: call.includes('inclusive=true') }, chosen };
  }

  /** The two columns behind a name such as "Bill Amount less Paid". It tries every pair of columns. */
  findSourcesOfDue(): FieldColumns | undefined {
    const names = this.mentioned.map(({ name }) => name);
    const pairs = names.flatMap((amount) => names.map((paid) => ({ amount, paid })));
    return pairs.find((pair) => this.hasTagFor(nameOfDue(pair)) && this.needs(nameOfDue(pair)));
  }

  /**
   * The columns behind a name such as "Is inter-state, state in Ship To, GSTIN in Buyer GSTIN". It tries every pair
   * of columns, and returns undefined if the sheet lacks one that the template names.
   */
  findSourcesOfSupply(): FieldColumns | undefined {
    const names = [...this.mentioned.map(({ name }) => name), ''];
    const pairs = names.flatMap((state) => names.map((gstin) => ({ state, gstin })));
    return pairs.find((pair) => SUBJECTS_OF_SUPPLY.some((one) => this.hasTagFor(nameOfSupply(one, pair))));
  }

  /** The column of amounts whose blank, zero and negative cells are asked about. It is empty if there is none. */
  findAmountToCheck(): string {
    const amounts = this.mentioned.filter(({ isAmount }) => isAmount).map(({ name }) => name);
    const summed = amounts.filter((name) => this.addsUp(name));
    const candidates = summed.length > 0 ? summed : amounts;
    const owed = candidates.find((name) => STILL_OWED.test(squashHeading(name)));
    // The amount that counts tends to be the last one, as "Net Pay" is in a payroll.
    return owed ?? candidates.at(-1) ?? '';
  }

  /**
   * The column of invoice numbers, if the template looks like an invoice. An invoice shows its number above its
   * lines, whereas a statement shows the numbers of bills only within its lines.
   */
  findInvoiceNumber(): string | undefined {
    const { number } = guessColumns(READY_FIELDS.invoice, this.columns, {});
    if (!number) return undefined;
    const [head = ''] = this.text.split(/#each\s+rows/);
    const isInHead = tagsIn(head).some((tag) => tag.includes(number));
    return isInHead || this.text.includes('inrInvoice') ? number : undefined;
  }

  /** The names of the columns that it adds up, after `squashHeading`. */
  private listSums(): Set<string> {
    const sums = this.text.matchAll(SUM_OF_ROWS);
    return new Set(Array.from(sums, ([, double, single]) => squashHeading(double ?? single ?? '')));
  }

  private hasTagFor(column: string): boolean {
    return [inBrackets(column), quoted(column), `{{${column}}}`].some((form) => this.text.includes(form));
  }
}
