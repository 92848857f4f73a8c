// The firm's details and the wording stay in this browser, so that they are typed once.
// This is a stored format: every later release must read version 1.
import { READY_KINDS } from '../ready/fields.js';
import { NEW_STATIONERY, type Stationery } from '../ready/firm.js';

const KEY = 'inr-format stationery';
const VERSION = 1;

export function loadStationery(): Stationery {
  const stored = Object(readStored()) as { firm?: unknown; wordings?: Record<string, unknown> };
  const wordings = { ...NEW_STATIONERY.wordings };
  for (const kind of READY_KINDS) wordings[kind] = withTexts(wordings[kind], stored.wordings?.[kind]);
  return { firm: withTexts(NEW_STATIONERY.firm, stored.firm), wordings };
}

/** Says whether the browser has kept it. A private window may not. */
export function storeStationery(stationery: Stationery): boolean {
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, ...stationery }));
    return true;
  } catch {
    return false;
  }
}

function readStored(): unknown {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? '{}');
  } catch {
    return undefined;
  }
}

/** The usual texts, with each that is stored in its place. */
function withTexts<Texts extends object>(usual: Texts, stored: unknown): Texts {
  const texts = Object.entries(Object(stored) as object).filter(
    ([name, text]) => name in usual && typeof text === 'string',
  );
  return { ...usual, ...Object.fromEntries(texts) };
}
