// Statements whose totals are known, restated from their text alone.
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { formatSheet } from 'inr-format/workbook';
import { expect, test } from 'vitest';
import { seededRandom } from '../../support/random.js';
import { csv } from '../../support/sheets.js';

/** One in the last place of lakhs, in paise. */
const STEP = 100_000;

/** A shape is an entry, or a list of shapes under a total. */
const { group } = fc.letrec((tie) => ({
  group: fc.array(fc.oneof({ maxDepth: 2 }, fc.constantFrom(1, 1, 1, -1), tie('group')), {
    minLength: 2,
    maxLength: 4,
  }),
}));

/** Its lines in order, each with its figures in paise, and for a total the lines that it adds up. */
function linesOf(shape, makeFigures, lines = []) {
  const members = Array.isArray(shape) ? shape.map((one) => linesOf(one, makeFigures, lines).at(-1)) : [];
  const figures = members.length > 0 ? members.map((one) => one.figures).reduce(addUp) : makeFigures(shape);
  lines.push({ label: members.length > 0 ? 'Total' : 'Sundry', figures, members });
  return lines;
}

const addUp = (a, b) => a.map((figure, place) => figure + b[place]);

/** Gives each line its `restated` figures, in steps. */
async function restate(header, lines) {
  const rows = lines.map(({ label, figures }) => [
    label,
    ...figures.map((paise) => (paise / 100).toFixed(2)),
  ]);
  const output = new PassThrough();
  const written = text(output);
  await formatSheet(csv(header, ...rows), output, { restate: 'lakh' });
  output.end();
  (await written)
    .trim()
    .split('\n')
    .slice(1)
    .forEach(
      (row, index) =>
        (lines[index].restated = row
          .split(',')
          .slice(1)
          .map((figure) => Math.round(figure * 100) + 0)),
    );
}

function expectToHold(lines) {
  for (const { figures, restated, members } of lines) {
    figures.forEach((paise, place) => expect(Math.abs(restated[place] * STEP - paise)).toBeLessThan(STEP));
    if (members.length > 0) expect(restated).toEqual(members.map((one) => one.restated).reduce(addUp));
  }
}

const paiseBy = (random) => 1e6 + Math.floor(random() * 1e9);

test('every total holds, nested ones too, and no figure moves by more than one in its last place', () =>
  fc.assert(
    fc.asyncProperty(group, fc.nat(), async (shape, seed) => {
      const random = seededRandom(seed);
      const lines = linesOf(shape, (sign) => [sign * paiseBy(random), sign * paiseBy(random)]);
      await restate('Particulars,Amount this year,Amount last year', lines);
      expectToHold(lines);
      // The grand total is never the one to move.
      const { figures, restated } = lines.at(-1);
      figures.forEach((paise, place) =>
        expect(Math.abs(restated[place] * STEP - paise)).toBeLessThanOrEqual(STEP / 2),
      );
    }),
    { numRuns: 150 },
  ));

test('a table that adds up across as well as down still does', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.integer({ min: 2, max: 6 }), { minLength: 2, maxLength: 4 }),
      fc.nat(),
      async (sizes, seed) => {
        const random = seededRandom(seed);
        const lines = linesOf(
          sizes.map((size) => Array(size).fill(1)),
          () => {
            const parts = [paiseBy(random), paiseBy(random), paiseBy(random)];
            return [...parts, parts[0] + parts[1] + parts[2]];
          },
        );
        await restate('Particulars,Basic,HRA,Bonus,Gross pay', lines);
        expectToHold(lines);
        for (const {
          restated: [a, b, c, gross],
        } of lines)
          expect(a + b + c).toBe(gross);
      },
    ),
    { numRuns: 100 },
  ));
