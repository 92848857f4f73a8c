/**
 * The options of a one-call function. `list.map(toINR)` passes an index and the list in their place, and means none.
 * A number alone is a mistake, which is passed on for the check of options to refuse.
 */
export function optionsOfCall<Options>(
  options: Options | number | undefined,
  list: unknown,
): Options | undefined {
  return typeof options === 'number' && Array.isArray(list) ? undefined : (options as Options | undefined);
}
