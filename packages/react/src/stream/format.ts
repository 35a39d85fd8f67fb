/** The global array that streamed scripts push their chunks onto. */
export const QUEUE = "__headwater";

export const STREAM_VERSION = 1;

/** What one streamed script carries. */
export interface Chunk {
  readonly version: typeof STREAM_VERSION;
  /** A snapshot, through `serialize`. */
  readonly text: string;
}
