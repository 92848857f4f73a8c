/**
 * Gives the options that were passed to a function such as `toINR`. `list.map(toINR)` passes an index and the list
 * after the amount, and that counts as no options. A number without a list is a mistake, and is returned so that
 * `checkOptions` reports it.
 */
export function optionsOfCall<Options>(
  options: Options | number | undefined,
  list: unknown,
): Options | undefined {
  return typeof options === 'number' && Array.isArray(list) ? undefined : (options as Options | undefined);
}
