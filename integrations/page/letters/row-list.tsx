import type { JSX } from 'preact';
import { grouped } from '../../sheets/phrases.js';
import type { RowLabel } from '../jobs/letter-jobs.js';
import { Button } from '../parts/controls.js';

interface RowListProps {
  rows: readonly RowLabel[];
  /** The text of each row's button. */
  action: string;
  onAction: (row: number) => void;
}

const MAX_LISTED = 200;

export function RowList({ rows, action, onAction }: RowListProps): JSX.Element {
  return (
    <ul class="row-list">
      {rows.slice(0, MAX_LISTED).map(({ row, text }) => (
        <li key={row}>
          Row {row}: {text}{' '}
          <Button
            look="link"
            label={`${action} row ${row}`}
            onClick={() => {
              onAction(row);
            }}
          >
            {action}
          </Button>
        </li>
      ))}
      {rows.length > MAX_LISTED && <li>And {grouped(rows.length - MAX_LISTED)} more.</li>}
    </ul>
  );
}
