/** How many bytes of a body have passed. `total` is `undefined` if the length isn't known. */
export interface Progress {
  loaded: number;
  total: number | undefined;
}

/** Hears of a body's progress. */
export type ProgressListener = (progress: Progress) => void;

/** The listeners of one write. Each attempt counts from the start again. */
export interface ProgressOptions {
  /** Called as the request's body is sent. */
  onUploadProgress?: ProgressListener | undefined;
  /** Called as the answer's body arrives. */
  onDownloadProgress?: ProgressListener | undefined;
}

/** Wraps the app's listener, so that it hears only news, and nothing once the request is aborted. */
export function guardListener(
  listener: ProgressListener | undefined,
  signal: AbortSignal,
): ProgressListener | undefined {
  let last: Progress | undefined;
  if (!listener) return undefined;
  return ({ loaded, total }) => {
    // A compressed body outgrows its `Content-Length`.
    if (!total || loaded > total) total = undefined;
    if (signal.aborted || (loaded === last?.loaded && total === last.total)) return;
    last = { loaded, total };
    try {
      listener({ loaded, total });
    } catch (error) {
      // The server may have applied the write, so a fault in a progress bar must not fail it.
      (globalThis.reportError ?? console.error)(error);
    }
  };
}
