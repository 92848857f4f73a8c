// The page's words for the roles of rows and columns.
import type { LayoutUnit } from '../../sheets/layout/units/powers.js';
import type { ColumnHead, GridRow, RowPart } from '../jobs/sheet-jobs.js';

export const UNIT_NAMES: Record<LayoutUnit, string> = {
  rupee: 'Rupees',
  thousand: 'Thousands',
  lakh: 'Lakhs',
  crore: 'Crores',
  paise: 'Paise',
  hundred: 'Hundreds',
  million: 'Millions',
  billion: 'Billions',
  'thousand-crore': 'Thousand crores',
  'lakh-crore': 'Lakh crores',
};

/** A plain entry needs no word, and nor does a title above the table. */
const ROW_ROLE_NAMES: Record<RowPart['role'], string> = {
  entry: '',
  above: '',
  header: 'header',
  'later-header': 'header',
  total: 'total',
  other: 'left alone',
};

export function describeColumnRole({ role, unit = 'rupee' }: ColumnHead): string {
  if (role === 'amount') return UNIT_NAMES[unit].toLowerCase();
  return role === 'side' ? 'Dr or Cr' : '';
}

/** The note beside the number of a row, such as "total, lakhs". It is empty for a plain entry. */
export function describeRowRole({ parts, isHidden }: GridRow): string {
  const words = new Set<string>();
  for (const { role, unit } of parts) {
    words.add(ROW_ROLE_NAMES[role]);
    if (unit) words.add(UNIT_NAMES[unit].toLowerCase());
  }
  if (isHidden) words.add('hidden');
  return [...words].filter(Boolean).join(', ');
}
