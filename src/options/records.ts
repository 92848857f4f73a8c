export function omit<Options extends object>(options: Options, ...names: (keyof Options)[]): Options {
  return Object.fromEntries(
    Object.entries(options).filter(([name]) => !names.includes(name as keyof Options)),
  ) as Options;
}

export function isEmpty(options: object | undefined): boolean {
  for (const _ in options) return false;
  return true;
}
