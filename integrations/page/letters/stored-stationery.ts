// The firm's details and the wording stay in this browser, so that they are typed once.
// This is a stored format: every later release must read version 1.
import { READY_KINDS } from '../ready/fields.js';
import { DEFAULT_STATIONERY, type Stationery } from '../ready/firm.js';

const KEY = 'inr-format stationery';
const VERSION = 1;

export function loadStationery(): Stationery {
  // Anything may be stored under the key. `Object` turns null and undefined into an empty object.
  const stored = Object(readStored()) as { firm?: unknown; wordings?: Record<string, unknown> };
  const wordings = { ...DEFAULT_STATIONERY.wordings };
  for (const kind of READY_KINDS) wordings[kind] = withStoredTexts(wordings[kind], stored.wordings?.[kind]);
  return { firm: withStoredTexts(DEFAULT_STATIONERY.firm, stored.firm), wordings };
}

/** Returns whether the browser has stored it. A private window may refuse to. */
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

/** The default texts, each replaced by the stored one if that is a string. Anything else that is stored is ignored. */
function withStoredTexts<Texts extends object>(defaults: Texts, stored: unknown): Texts {
  const texts = Object.entries(Object(stored) as object).filter(
    ([name, text]) => name in defaults && typeof text === 'string',
  );
  return { ...defaults, ...Object.fromEntries(texts) };
}
