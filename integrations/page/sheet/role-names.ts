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

export function describeRowRole({ parts, isHidden }: GridRow): string {
  const words = parts.flatMap(({ role, unit }) => [
    ROW_ROLE_NAMES[role],
    unit && UNIT_NAMES[unit].toLowerCase(),
  ]);
  return [...new Set([...words, isHidden && 'hidden'])].filter(Boolean).join(', ');
}
