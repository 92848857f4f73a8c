/** The fields of a row or of an object, or the options of a call. */
export type NamedValues = Record<string, unknown>;

/** The data of one document. */
export interface Context {
  data: unknown;
  /** Where the data came from, such as "row 7", for messages. */
  place: string;
}

/** The names that a template can use at its top level or within a block, as far as a sheet's header tells them. */
export interface Scope {
  names: readonly string[];
  /** For a name that heads several columns, the names that the later ones were given. */
  namesakes?: ReadonlyMap<string, readonly string[]>;
  /** For each name that is a list, such as `rows`, the scope of its items. */
  lists?: ReadonlyMap<string, Scope | undefined>;
}

/** What a template is filled with. */
export interface MergeData {
  contexts: Context[];
  /** The names at the top level of each document. It is `undefined` for a program's data, which has no header. */
  fields: Scope | undefined;
  /** Every name of a column or field, at any depth. */
  names: readonly string[];
}
