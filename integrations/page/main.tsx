// The entry of the offline page: its frame, the navigation between its three views, and dropping and pasting.
import { type JSX, render } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { AmountView } from './amount/amount-view.js';
import { inputOfText } from './files/input.js';
import { type Files, useFiles } from './files/use-files.js';
import { LettersView } from './letters/letters-view.js';
import { Problem, Status } from './parts/messages.js';
import { SheetView } from './sheet/sheet-view.js';

const VIEWS = { '#sheet': 'A sheet', '#letters': 'Letters', '#amount': 'One amount' };

/** The fields in which a paste is ordinary typing. The box for pasting cells is not one of them. */
const TEXT_FIELDS = 'input:not([type=file], [type=checkbox]), textarea:not(.paste)';

function viewInUrl(): string {
  return location.hash in VIEWS ? location.hash : '#sheet';
}

function App(): JSX.Element {
  const [view, setView] = useState(viewInUrl);
  const files = useFiles((kind) => {
    if (kind === 'template') location.hash = '#letters';
    else if (viewInUrl() === '#amount') location.hash = '#sheet';
  });
  const isDragging = useDropAndPaste(files);
  useListener('hashchange', () => {
    setView(viewInUrl());
  });

  // A view that is not shown is only hidden, so it keeps the user's choices and any work that it has started.
  return (
    <>
      <header>
        <h1>
          <span aria-hidden="true">₹</span> Rupees in figures and words
        </h1>
        <nav>
          {Object.entries(VIEWS).map(([hash, name]) => (
            <a key={hash} href={hash} aria-current={hash === view ? 'page' : undefined}>
              {name}
            </a>
          ))}
        </nav>
      </header>
      <main class={isDragging ? 'dragging' : undefined}>
        <Status job={files.opening} done={files.notice} />
        <Problem text={files.refusal ?? files.opening.problem?.text} />
        <div class="view" hidden={view !== '#sheet'}>
          <SheetView files={files} isShown={view === '#sheet'} />
        </div>
        <div class="view" hidden={view !== '#letters'}>
          <LettersView files={files} isShown={view === '#letters'} />
        </div>
        <div class="view" hidden={view !== '#amount'}>
          <AmountView />
        </div>
      </main>
      <footer>
        <strong>Your files stay on this computer.</strong> This page works offline, and asks the network for
        nothing. No native speaker has reviewed its words in Indian languages.
      </footer>
    </>
  );
}

/**
 * Opens files that are dropped on the page, and cells that are pasted. Returns whether a file is being dragged over it.
 */
function useDropAndPaste({ pick, openInput }: Files): boolean {
  const [isDragging, setIsDragging] = useState(false);
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') === true;
  useListener('dragover', (event) => {
    if (!hasFiles(event)) return;
    // Otherwise the browser would leave the page, to open the file.
    event.preventDefault();
    setIsDragging(true);
  });
  useListener('dragleave', () => {
    setIsDragging(false);
  });
  useListener('drop', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    setIsDragging(false);
    pick([...(event.dataTransfer?.files ?? [])]);
  });
  useListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain');
    const isForField = (event.target as Element).matches(TEXT_FIELDS);
    if (viewInUrl() !== '#sheet' || isForField || !text) return;
    event.preventDefault();
    openInput(inputOfText('Pasted cells', text, { isPasted: true }));
  });
  return isDragging;
}

/** Listens to an event of the window. The listener is renewed on every render, so it sees the latest state. */
function useListener<Type extends keyof WindowEventMap>(
  type: Type,
  listen: (event: WindowEventMap[Type]) => void,
): void {
  useLayoutEffect(() => {
    addEventListener(type, listen);
    return () => {
      removeEventListener(type, listen);
    };
  });
}

render(<App />, document.getElementById('app') as HTMLElement);
