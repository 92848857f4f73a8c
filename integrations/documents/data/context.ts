/** The fields of a row or of an object, or the options of a call. */
export type NamedValues = Record<string, unknown>;

/** The data of one document. */
export interface Context {
  data: unknown;
  /** Where it came from, for messages. */
  place: string;
}

/** The names that a template can use at one depth, where they are known before any row is read. */
export interface Scope {
  names: readonly string[];
  /** For a name that heads several columns, the names that the later ones were given. */
  namesakes?: ReadonlyMap<string, readonly string[]>;
  /** For each of those names that is a list, the names of its items. */
  lists?: ReadonlyMap<string, Scope | undefined>;
}

/** What a template is filled with. */
export interface MergeData {
  contexts: Context[];
  /** The names at the top of each document. A sheet fixes them, and a program's data does not. */
  fields: Scope | undefined;
  /** Every name of a column or field, at any depth. */
  names: readonly string[];
}
