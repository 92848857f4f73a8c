import { type JSX, render } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { AmountView } from './amount/amount-view.js';
import type { Input, SheetJob } from './jobs.js';
import { LettersView } from './letters/letters-view.js';
import { LANGUAGE_NAMES } from './parts/controls.js';
import { SheetView } from './sheet/sheet-view.js';

const VIEWS = { '#sheet': 'A sheet', '#letters': 'Letters', '#amount': 'One amount' };

const viewInAddress = (): string => (location.hash in VIEWS ? location.hash : '#sheet');
const firstLocale =
  Object.keys(LANGUAGE_NAMES).find((tag) => tag === new URLSearchParams(location.search).get('lang')) ?? 'en';

function App(): JSX.Element {
  const [view, setView] = useState(viewInAddress);
  const [job, setJob] = useState<SheetJob>();
  useEffect(() => {
    addEventListener('hashchange', () => {
      setView(viewInAddress());
    });
  }, []);
  const pick = (input: Input): void => {
    setJob((last) => ({ add: ['words'], locale: firstLocale, live: false, ...last, input, read: {} }));
  };

  // A view that is not shown is kept, with all that was chosen in it.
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
      <main>
        <div hidden={view !== '#sheet'}>
          <SheetView job={job} onPick={pick} onChange={setJob} />
        </div>
        <div hidden={view !== '#letters'}>
          <LettersView job={job} isShown={view === '#letters'} onPickSheet={pick} onChange={setJob} />
        </div>
        <div hidden={view !== '#amount'}>
          <AmountView firstLocale={firstLocale} />
        </div>
      </main>
      <footer>
        <strong>Your files stay on this computer.</strong> This page works offline, and asks the network for
        nothing. No native speaker has reviewed its words in Indian languages.
      </footer>
    </>
  );
}

// Otherwise the browser would leave the page, to open a dropped file.
for (const type of ['dragover', 'drop'])
  addEventListener(type, (event) => {
    event.preventDefault();
  });
render(<App />, document.getElementById('app') as HTMLElement);
