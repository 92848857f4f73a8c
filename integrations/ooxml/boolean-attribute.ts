/** Reads a boolean attribute, which XML may write as "1" or as "true". */
export function isTrueAttribute(value: string | undefined): boolean {
  return value === '1' || value === 'true';
}
