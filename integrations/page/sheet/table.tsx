import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Preview } from '../jobs.js';

export function PreviewTable({ preview, locale }: { preview: Preview; locale: string }): JSX.Element {
  const { columns, addedCount, rows } = preview;
  const grid = useRef<HTMLDivElement>(null);
  // In a wide sheet the amounts, and what is added, would lie out of sight.
  useEffect(() => {
    const amounts = grid.current?.querySelector<HTMLElement>('th.amount');
    const rowNumbers = grid.current?.querySelector('th')?.offsetWidth ?? 0;
    grid.current?.scrollTo({ left: (amounts?.offsetLeft ?? 0) - rowNumbers });
  }, [columns.findIndex(({ isAmount }) => isAmount), addedCount]);
  return (
    <div ref={grid} class="grid" tabIndex={0} role="region" aria-label="Preview">
      <table>
        <thead>
          <tr>
            <th scope="col">Row</th>
            {columns.map(({ letter, isAmount }) => (
              <th key={letter} scope="col" class={isAmount ? 'amount' : undefined}>
                {isAmount ? `${letter} · amount` : letter}
              </th>
            ))}
            {Array.from({ length: addedCount }, (_, index) => (
              <th key={index} scope="col" class="added">
                Added
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ number, isHeader, cells }) => (
            <tr key={number} class={isHeader ? 'header' : undefined}>
              <th scope="row">{number}</th>
              {cells.map(({ text, kind }, index) => (
                <td
                  key={index}
                  lang={kind === 'added' && !isHeader ? locale : undefined}
                  class={[
                    kind ?? (columns[index]?.isAmount && 'amount'),
                    /^[-(]?[₹\d]/.test(text) && kind === 'added' && 'figure',
                  ]
                    .filter(Boolean)
                    .join(' ')}
                >
                  {kind === 'unreadable' && <strong>Cannot be read: </strong>}
                  <bdi>{text}</bdi>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
