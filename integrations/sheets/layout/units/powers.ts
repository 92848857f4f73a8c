/** What the `unit` option may name, as powers of ten. */
export const UNITS = { rupee: 0, paise: -2, thousand: 3, lakh: 5, crore: 7 };

/** What a sheet or a layout may name. */
export const LAYOUT_UNITS = {
  ...UNITS,
  hundred: 2,
  million: 6,
  billion: 9,
  'thousand-crore': 10,
  'lakh-crore': 12,
};

export type Unit = keyof typeof UNITS;
export type LayoutUnit = keyof typeof LAYOUT_UNITS;

export function unitOfPower(power: number): LayoutUnit | undefined {
  return (Object.keys(LAYOUT_UNITS) as LayoutUnit[]).find((unit) => LAYOUT_UNITS[unit] === power);
}

/** "lakhs", "lakh crores" or "paise". */
export function describeUnit(power: number): string {
  const name = (unitOfPower(power) ?? 'rupee').replace('-', ' ');
  return power < 0 ? name : `${name}s`;
}
