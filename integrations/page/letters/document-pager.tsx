import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { counted, grouped } from '../../sheets/phrases.js';
import type { Printout, ShownDocument } from '../jobs/letter-jobs.js';
import { Button } from '../parts/controls.js';
import { GoToNumber, PreviousAndNext } from '../parts/paging.js';
import { RowList } from './row-list.js';
import { toSafeHtml } from './safe-html.js';

interface DocumentPagerProps {
  shown: ShownDocument;
  count: number;
  onTurn: (index: number) => void;
  onLeaveOut: (rows: number[]) => void;
}

/** A document with more rows is drawn only when the user asks, since drawing it freezes the page for a while. */
const MOST_ROWS_DRAWN_UNASKED = 500;
/** The room for a horizontal scroll bar, in pixels. */
const SCROLL_BAR_HEIGHT = 20;
const CANNOT_DRAW = 'This document cannot be shown here. The downloads are not affected.';

/** One document at a time, with the buttons that turn to the others and leave rows out. */
export function DocumentPager({ shown, count, onTurn, onLeaveOut }: DocumentPagerProps): JSX.Element {
  const { index, label, content, rows } = shown;
  // The long document, if any, for which the user has pressed "Show it".
  const [requested, setRequested] = useState<Printout>();
  const isDrawn = rows.length <= MOST_ROWS_DRAWN_UNASKED || requested === content;
  return (
    <section class="document" aria-label="Documents">
      <div class="row ends">
        <p role="status" class="name">
          <strong>
            {grouped(index + 1)} of {grouped(count)}:
          </strong>{' '}
          {label}
        </p>
        <div class="pager">
          <PreviousAndNext place={index} count={count} step={1} onTurn={onTurn} />
          <GoToNumber
            label="Number"
            value={index + 1}
            onSubmit={(number) => {
              onTurn(number - 1);
            }}
          />
          <Button
            look="small"
            onClick={() => {
              onLeaveOut(rows.map(({ row }) => row));
            }}
          >
            Leave this one out
          </Button>
        </div>
      </div>
      {rows.length > 1 && (
        <details>
          <summary>Leave out some of its {counted(rows.length, ['row', 'rows'])}</summary>
          <RowList
            rows={rows}
            action="Leave out"
            onAction={(row) => {
              onLeaveOut([row]);
            }}
          />
        </details>
      )}
      {isDrawn ? (
        <Paper content={content} />
      ) : (
        <p>
          This document has {grouped(rows.length)} rows, and the page will pause while it is drawn.{' '}
          <Button
            look="small"
            onClick={() => {
              setRequested(content);
            }}
          >
            Show it
          </Button>
        </p>
      )}
    </section>
  );
}

/**
 * Shows a document in a sandboxed frame, where no script can run. The frame is made as high as its document, so
 * that only the page scrolls.
 */
function Paper({ content }: { content: Printout }): JSX.Element {
  const [html, setHtml] = useState('');
  const [isWide, setIsWide] = useState(false);
  const frame = useRef<HTMLIFrameElement>(null);
  useEffect(() => {
    const controller = new AbortController();
    void toSafeHtml(content)
      .catch(() => CANNOT_DRAW)
      .then((drawn) => {
        if (!controller.signal.aborted) setHtml(drawn);
      });
    return () => {
      controller.abort();
    };
  }, [content]);

  function fitHeight(): void {
    const root = frame.current?.contentDocument?.querySelector('html');
    if (!frame.current || !root?.offsetHeight) return;
    const isTooWide = root.scrollWidth > root.clientWidth;
    frame.current.style.height = `${root.offsetHeight + (isTooWide ? SCROLL_BAR_HEIGHT : 1)}px`;
    setIsWide(isTooWide);
  }
  useEffect(() => {
    addEventListener('resize', fitHeight);
    return () => {
      removeEventListener('resize', fitHeight);
    };
  }, []);
  return (
    <>
      {isWide && (
        <p class="hint">
          This document is wider than the screen. Scroll it sideways to see all of its figures.
        </p>
      )}
      <iframe
        ref={frame}
        class="paper"
        title="The document"
        sandbox="allow-same-origin"
        srcdoc={html}
        onLoad={fitHeight}
      />
    </>
  );
}
