// The units in which a sheet may write its figures. Each is held as a power of ten of the rupee: a lakh is 5.
/** The units that the `unit` option may name. */
export const UNITS = { rupee: 0, paise: -2, thousand: 3, lakh: 5, crore: 7 };

/** The units that a sheet or a layout may name. */
export const LAYOUT_UNITS = {
  ...UNITS,
  hundred: 2,
  million: 6,
  billion: 9,
  'thousand-crore': 10,
  'lakh-crore': 12,
};

/** A unit that the `unit` option may name. */
export type Unit = keyof typeof UNITS;
/** A unit that a layout may name. */
export type LayoutUnit = keyof typeof LAYOUT_UNITS;

export function unitOfPower(power: number): LayoutUnit | undefined {
  return (Object.keys(LAYOUT_UNITS) as LayoutUnit[]).find((unit) => LAYOUT_UNITS[unit] === power);
}

/** A unit's name in the plural, for a message: "lakhs", "lakh crores" or "paise". */
export function describeUnit(power: number): string {
  const name = (unitOfPower(power) ?? 'rupee').replace('-', ' ');
  return power < 0 ? name : `${name}s`;
}
