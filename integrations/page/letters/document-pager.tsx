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

/** The browser draws a document all at once, and would freeze the page over a longer one. */
const MOST_ROWS_DRAWN_UNASKED = 500;
const SCROLL_BAR_HEIGHT = 20;
const CANNOT_DRAW = 'This document cannot be shown here. The downloads are not affected.';

/** One document at a time, with the buttons that turn to the others and leave rows out. */
export function DocumentPager({ shown, count, onTurn, onLeaveOut }: DocumentPagerProps): JSX.Element {
  const { index, label, content, rows } = shown;
  const [wanted, setWanted] = useState<Printout>();
  const isDrawn = rows.length <= MOST_ROWS_DRAWN_UNASKED || wanted === content;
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
              setWanted(content);
            }}
          >
            Show it
          </Button>
        </p>
      )}
    </section>
  );
}

/** The frame is as high as its document, so that the page alone scrolls. It may run no script. */
function Paper({ content }: { content: Printout }): JSX.Element {
  const [html, setHtml] = useState('');
  const [isWide, setIsWide] = useState(false);
  const frame = useRef<HTMLIFrameElement>(null);
  useEffect(() => {
    const stopper = new AbortController();
    void toSafeHtml(content)
      .catch(() => CANNOT_DRAW)
      .then((drawn) => {
        if (!stopper.signal.aborted) setHtml(drawn);
      });
    return () => {
      stopper.abort();
    };
  }, [content]);

  function fit(): void {
    const root = frame.current?.contentDocument?.querySelector('html');
    if (!frame.current || !root?.offsetHeight) return;
    const isTooWide = root.scrollWidth > root.clientWidth;
    frame.current.style.height = `${root.offsetHeight + (isTooWide ? SCROLL_BAR_HEIGHT : 1)}px`;
    setIsWide(isTooWide);
  }
  useEffect(() => {
    addEventListener('resize', fit);
    return () => {
      removeEventListener('resize', fit);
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
        onLoad={fit}
      />
    </>
  );
}
