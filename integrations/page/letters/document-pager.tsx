import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { counted, grouped } from '../../sheets/phrases.js';
import type { Printout, ShownDocument } from '../jobs/letter-jobs.js';
import { Button, GoToNumber } from '../parts/controls.js';
import { RowList } from './row-list.js';
import { toSafeHtml } from './safe-html.js';

interface DocumentPagerProps {
  shown: ShownDocument;
  count: number;
  onTurn: (index: number) => void;
  onLeaveOut: (rows: number[]) => void;
}

const SCROLL_BAR_HEIGHT = 20;
const CANNOT_DRAW = 'This document cannot be shown here. The downloads are not affected.';

/** One document at a time, with the buttons that turn to the others and leave rows out. */
export function DocumentPager({ shown, count, onTurn, onLeaveOut }: DocumentPagerProps): JSX.Element {
  const { index, label, content, rows } = shown;
  const turnButton = (text: string, to: number): JSX.Element => (
    <Button
      look="small"
      isOff={to < 0 || to >= count}
      onClick={() => {
        onTurn(to);
      }}
    >
      {text}
    </Button>
  );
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
          {turnButton('Previous', index - 1)}
          {turnButton('Next', index + 1)}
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
      <Paper content={content} />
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
