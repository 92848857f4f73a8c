/** The content of a file, in the pieces in which a writer produces it. */
export type Pieces = AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;

export async function joinAsBlob(source: Pieces): Promise<Blob> {
  const pieces: BlobPart[] = [];
  for await (const piece of source) pieces.push(piece as BlobPart);
  return new Blob(pieces);
}
