import { usualNumber } from '../../decimal/amount.js';
import { roundNumber } from '../../decimal/round.js';
import { joinParts } from '../../digits/parts.js';
import type { Plan } from '../plan.js';
import type { Settings } from '../settings/settings.js';
import { isRestyled, restyle } from '../words/spelling.js';
import { majorRules } from '../words/words.js';
import { fixedDecimals, type Format } from './quick-figures.js';
import { flatten, quickSpeller } from './quick-speller.js';

/** The words around the count of rupees, such as "Minus " and " Rupees and Fifty Paise". */
interface Frame {
  before: string;
  after: string;
}

/** From two rupees up, the words around the count of rupees depend only on the sign and the paise. */
const LEAST_FRAMED_PAISE = 200;

function suitsFrames(settings: Settings): boolean {
  const { style, currency, world } = settings;
  return !world && style === 'currency' && currency.digits === 2 && fixedDecimals(settings) === 2;
}

/**
 * The fast path of words. It spells the count of rupees, and takes all other words from the general path, which it
 * asks once for each sign and number of paise. Safe for a built-in language, and a currency with two decimals.
 */
export function quickWords({ settings, writer, format: general }: Plan): Format {
  if (!suitsFrames(settings)) return general;
  const { options, places, precision } = settings;
  const spell = quickSpeller(majorRules(settings));
  const needsRestyling = isRestyled(options);

  /** Gives a function that writes a count of paise, for the amounts that have this sign. */
  function writerForSign(sign: 1 | -1): (paise: number) => string {
    const frames: (Frame | undefined)[] = [];
    const smallPhrases: (string | undefined)[] = [];
    const toAmount = (paise: number): number => (sign * paise) / 10 ** (places + 2);

    function makeFrame(oddPaise: number): Frame {
      const parts = writer.parts(toAmount(LEAST_FRAMED_PAISE + oddPaise));
      const countIndex = parts.findIndex(({ type }) => type === 'integer');
      return {
        before: flatten(joinParts(parts.slice(0, countIndex))),
        after: flatten(joinParts(parts.slice(countIndex + 1))),
      };
    }

    return (paise) => {
      if (paise < LEAST_FRAMED_PAISE) {
        smallPhrases[paise] ??= flatten(writer.text(toAmount(paise)));
        return smallPhrases[paise];
      }
      const rupees = Math.floor(paise / 100);
      const oddPaise = paise - rupees * 100;
      frames[oddPaise] ??= makeFrame(oddPaise);
      const { before, after } = frames[oddPaise];
      const count = spell(rupees);
      return before + (needsRestyling ? restyle(count, options, before === '') : count) + after;
    };
  }

  const writePositive = writerForSign(1);
  const writeNegative = writerForSign(-1);
  return (amount) => {
    const number = usualNumber(amount);
    const paise = roundNumber(number, places + 2, precision.mode);
    // Zero may have either sign, and -1 stands for an amount that `roundNumber` cannot round.
    if (paise <= 0) return general(amount);
    return number > 0 ? writePositive(paise) : writeNegative(paise);
  };
}
