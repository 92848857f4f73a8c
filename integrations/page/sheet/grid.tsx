import type { JSX, RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { grouped } from '../../sheets/phrases.js';
import { columnLetters } from '../../sheets/read/cells/address.js';
import type { GridCell, GridPage, GridRow, GridSection, ShownSheet } from '../jobs/sheet-jobs.js';
import { Button } from '../parts/controls.js';
import { GoToNumber, TurnButton } from '../parts/paging.js';
import type { RoleTarget } from './role-dialog.js';
import { describeColumnRole, describeRowRole } from './role-names.js';

/** A cell, a row or a column that a finding leads to. */
export interface GridMark {
  sheet: string;
  row: number | undefined;
  column: number | undefined;
}

interface GridProps {
  sheet: ShownSheet;
  locale: string;
  mark: GridMark | undefined;
  onEdit: (target: RoleTarget) => void;
  onTurn: (fromRow: number) => void;
}

type PartProps = Pick<GridProps, 'locale' | 'mark' | 'onEdit'> & { page: GridPage };

/** A title that is longer than this runs on over the empty cells beside it, and does not widen its column. */
const LONGEST_IN_ONE_CELL = 20;

/** The sheet as it will be downloaded. The headings of its rows and columns are buttons that change their roles. */
export function PreviewGrid({ sheet, onTurn, ...props }: GridProps): JSX.Element | null {
  const { page } = sheet;
  const frame = useRef<HTMLDivElement>(null);
  const firstRow = page.sections[0]?.rows[0]?.number;
  useBlankingOfCutFigures(frame, page);
  useLayoutEffect(() => {
    frame.current?.scrollTo({ top: 0 });
  }, [sheet.name, firstRow]);
  useGoingToMark(frame, props.mark, page);
  if (firstRow === undefined) return null;

  return (
    <>
      <div class="row ends">
        <p class="hint">
          {sheet.isTicked ? 'This is what you will download.' : 'This sheet is left as it is.'} To correct a
          guess, click a column’s letter or a row’s number.
        </p>
        {(page.earlier ?? page.later) !== undefined && (
          <div class="pager">
            <TurnButton label="Earlier rows" to={page.earlier} onTurn={onTurn} />
            <TurnButton label="Later rows" to={page.later} onTurn={onTurn} />
            <GoToNumber label={`Row, of ${grouped(page.lastRow)}`} value={firstRow} onSubmit={onTurn} />
          </div>
        )}
      </div>
      <div ref={frame} class="grid" role="region" aria-label="Preview">
        <table>
          {page.sections.map((section, place) => (
            <tbody key={place}>
              <HeadRow section={section} page={page} {...props} />
              {section.rows.map((row) => (
                <BodyRow key={row.number} row={row} page={page} {...props} />
              ))}
            </tbody>
          ))}
        </table>
      </div>
    </>
  );
}

function HeadRow({ section, page, mark, onEdit }: PartProps & { section: GridSection }): JSX.Element {
  const markedColumn = mark?.row === undefined ? mark?.column : undefined;
  return (
    <tr class="heads">
      <th scope="col">Row</th>
      {page.columns.map((index, place) => {
        const head = section.heads[place];
        const letter = columnLetters(index);
        const classes = [head?.role === 'amount' && 'amount', index === markedColumn && 'marked'];
        return (
          <th key={index} scope="col" class={classes.filter(Boolean).join(' ')}>
            {head ? (
              <Button
                label={`Column ${letter} ${describeColumnRole(head)}`.trim()}
                onClick={() => {
                  onEdit({ column: head });
                }}
              >
                {letter} <small>{describeColumnRole(head)}</small>
              </Button>
            ) : (
              letter
            )}
          </th>
        );
      })}
      {page.addedCount > 0 && (
        <th scope="colgroup" colSpan={page.addedCount} class="added-words">
          Added
        </th>
      )}
    </tr>
  );
}

function BodyRow({ row, page, locale, mark, onEdit }: PartProps & { row: GridRow }): JSX.Element {
  const { number, cells, parts } = row;
  const role = parts[0]?.role ?? 'other';
  const isMarked = mark?.row === number;
  const isMarkedWhole = isMarked && !page.columns.some((index) => index === mark.column);
  const mayRunOn = parts.length === 1 && (role === 'above' || role === 'other');
  const drawn: JSX.Element[] = [];
  for (let place = 0; place < cells.length;) {
    const cell = cells[place] as GridCell;
    const span = mayRunOn ? spanAt(cells, place) : 1;
    const isMarkedCell = isMarked && mark.column !== undefined && page.columns[place] === mark.column;
    drawn.push(
      <td
        key={place}
        colSpan={span}
        class={isMarkedCell ? `${cell.kind} marked` : cell.kind}
        lang={cell.kind === 'added-words' && !role.includes('header') ? locale : undefined}
      >
        {cell.kind === 'unreadable' && <strong>Cannot be read: </strong>}
        <bdi>{cell.text}</bdi>
      </td>,
    );
    place += span;
  }
  return (
    <tr class={role}>
      <th scope="row" class={isMarkedWhole ? 'marked' : undefined}>
        <Button
          label={`Row ${number} ${describeRowRole(row)}`.trim()}
          onClick={() => {
            onEdit({ row });
          }}
        >
          {number} <small>{describeRowRole(row)}</small>
        </Button>
      </th>
      {drawn}
    </tr>
  );
}

function spanAt(cells: readonly GridCell[], place: number): number {
  if ((cells[place]?.text.length ?? 0) <= LONGEST_IN_ONE_CELL) return 1;
  let end = place + 1;
  while (cells[end]?.text === '') end++;
  return end - place;
}

/**
 * With its first digits under the row numbers, ₹1,41,52,517.70 would read as 1,52,517.70. So a figure that is not
 * wholly in sight is not shown at all.
 */
function useBlankingOfCutFigures(frame: RefObject<HTMLDivElement | null>, page: GridPage): void {
  useLayoutEffect(() => {
    const grid = frame.current;
    if (!grid) return undefined;
    const figures = [...grid.querySelectorAll('td:is(.amount, .number, .added-figure, .unreadable) > bdi')];
    const blankCutFigures = (): void => {
      const left = grid.querySelector('th')?.getBoundingClientRect().right ?? 0;
      const right = grid.getBoundingClientRect().left + grid.clientLeft + grid.clientWidth;
      const boxes = figures.map((figure) => figure.getBoundingClientRect());
      boxes.forEach((box, place) => {
        const isCut = (box.left < left && box.right > left) || (box.left < right && box.right > right);
        figures[place]?.toggleAttribute('data-cut', isCut);
      });
    };
    const resizing = new ResizeObserver(blankCutFigures);
    resizing.observe(grid);
    grid.addEventListener('scroll', blankCutFigures);
    return () => {
      resizing.disconnect();
      grid.removeEventListener('scroll', blankCutFigures);
      for (const figure of figures) figure.removeAttribute('data-cut');
    };
  }, [page]);
}

/** Once the marked cell has come, it is brought into sight, and the keyboard goes to the button of its row. */
function useGoingToMark(
  frame: RefObject<HTMLDivElement | null>,
  mark: GridMark | undefined,
  page: GridPage,
): void {
  const reached = useRef<GridMark>(undefined);
  useEffect(() => {
    const grid = frame.current;
    if (!mark || !grid) return;
    const isOfPlace = (mark.row ?? mark.column) !== undefined;
    const target = isOfPlace ? grid.querySelector('.marked') : grid.querySelector('th');
    if (!target) return;
    target.scrollIntoView({ block: 'center', inline: 'nearest' });
    const button = target.querySelector('button') ?? target.closest('tr')?.querySelector('button');
    if (reached.current !== mark) button?.focus({ preventScroll: true });
    reached.current = mark;
  }, [mark, page.sections[0]?.rows[0]?.number, page.lastRow]);
}
