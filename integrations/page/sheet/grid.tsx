import type { JSX, RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { grouped } from '../../sheets/phrases.js';
import { columnLetters } from '../../sheets/read/cells/address.js';
import type { GridCell, GridPage, GridRow, GridSection, RowPart, ShownSheet } from '../jobs/sheet-jobs.js';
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

/** A title that is longer than this spreads over the empty cells beside it, so that it does not widen its column. */
const LONGEST_IN_ONE_CELL = 20;
/** Selects the text of every cell that holds a figure. */
const FIGURES = 'td:is(.amount, .number, .added-figure, .unreadable) > bdi';

/** The sheet as it will be downloaded. The headings of its rows and columns are buttons that change their roles. */
export function PreviewGrid({ sheet, onTurn, ...props }: GridProps): JSX.Element | null {
  const { page } = sheet;
  const frame = useRef<HTMLDivElement>(null);
  const firstRow = page.sections[0]?.rows[0]?.number;
  useCutFigureBlanking(frame, page);
  useLayoutEffect(() => {
    frame.current?.scrollTo({ top: 0 });
  }, [sheet.name, firstRow]);
  useScrollToMark(frame, props.mark, page);
  if (firstRow === undefined) return null;

  const hasOtherPages = page.earlier !== undefined || page.later !== undefined;
  return (
    <>
      <div class="row ends">
        <p class="hint">
          {sheet.isTicked ? 'This is what you will download.' : 'This sheet is left as it is.'} To correct a
          guess, click a column’s letter or a row’s number.
        </p>
        {hasOtherPages && (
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
  // A column's head is marked only if the mark is for the whole column, and not for one cell.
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
  const { number } = row;
  const isMarked = mark?.row === number;
  // The row's number is marked in place of a cell if the mark has no column, or one that is not shown.
  const markedPlace = isMarked ? page.columns.findIndex((index) => index === mark.column) : -1;
  const isWholeRowMarked = isMarked && markedPlace === -1;
  return (
    <tr class={roleOfRow(row)}>
      <th scope="row" class={isWholeRowMarked ? 'marked' : undefined}>
        <Button
          label={`Row ${number} ${describeRowRole(row)}`.trim()}
          onClick={() => {
            onEdit({ row });
          }}
        >
          {number} <small>{describeRowRole(row)}</small>
        </Button>
      </th>
      {drawCells(row, locale, markedPlace)}
    </tr>
  );
}

/** Where tables stand side by side, a row is styled by its role in the first. */
function roleOfRow({ parts }: GridRow): RowPart['role'] {
  return parts[0]?.role ?? 'other';
}

/** `markedPlace` is the index of the marked cell among the row's cells, or -1. */
function drawCells(row: GridRow, locale: string, markedPlace: number): JSX.Element[] {
  const { cells, parts } = row;
  const role = roleOfRow(row);
  const isHeader = role === 'header' || role === 'later-header';
  const maySpread = parts.length === 1 && (role === 'above' || role === 'other');

  const drawn: JSX.Element[] = [];
  let place = 0;
  while (place < cells.length) {
    const { kind, text } = cells[place] as GridCell;
    const span = maySpread ? spanAt(cells, place) : 1;
    const isInChosenLanguage = kind === 'added-words' && !isHeader;
    drawn.push(
      <td
        key={place}
        colSpan={span}
        class={place === markedPlace ? `${kind} marked` : kind}
        lang={isInChosenLanguage ? locale : undefined}
      >
        {kind === 'unreadable' && <strong>Cannot be read: </strong>}
        <bdi>{text}</bdi>
      </td>,
    );
    place += span;
  }
  return drawn;
}

/** How many columns a cell covers: its own, and for a long text the empty ones after it. */
function spanAt(cells: readonly GridCell[], place: number): number {
  if ((cells[place]?.text.length ?? 0) <= LONGEST_IN_ONE_CELL) return 1;
  let end = place + 1;
  while (cells[end]?.text === '') end++;
  return end - place;
}

/**
 * Blanks out every figure that is only partly in sight. If its first digits were scrolled under the row numbers,
 * ₹1,41,52,517.70 would read as 1,52,517.70.
 */
function useCutFigureBlanking(frame: RefObject<HTMLDivElement | null>, page: GridPage): void {
  useLayoutEffect(() => {
    const grid = frame.current;
    if (!grid) return undefined;
    const figures = [...grid.querySelectorAll(FIGURES)];
    const blankCutFigures = (): void => {
      const left = grid.querySelector('th')?.getBoundingClientRect().right ?? 0;
      const right = grid.getBoundingClientRect().left + grid.clientLeft + grid.clientWidth;
      const boxes = figures.map((figure) => figure.getBoundingClientRect());
      boxes.forEach((box, place) => {
        const isCut = crosses(box, left) || crosses(box, right);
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

function crosses(box: DOMRect, edge: number): boolean {
  return box.left < edge && box.right > edge;
}

/** Once the marked cell is rendered, scrolls it into sight, and moves the focus to the button of its row or column. */
function useScrollToMark(
  frame: RefObject<HTMLDivElement | null>,
  mark: GridMark | undefined,
  page: GridPage,
): void {
  // The focus moves only once for each mark, although the effect runs again when other rows arrive.
  const reached = useRef<GridMark>(undefined);
  useEffect(() => {
    const grid = frame.current;
    if (!mark || !grid) return;
    const isAboutWholeSheet = mark.row === undefined && mark.column === undefined;
    const target = grid.querySelector(isAboutWholeSheet ? 'th' : '.marked');
    if (!target) return;
    target.scrollIntoView({ block: 'center', inline: 'nearest' });
    const button = target.querySelector('button') ?? target.closest('tr')?.querySelector('button');
    if (reached.current !== mark) button?.focus({ preventScroll: true });
    reached.current = mark;
  }, [mark, page.sections[0]?.rows[0]?.number, page.lastRow]);
}
