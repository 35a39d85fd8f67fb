import { HeadwaterError } from "@headwater/core";

/** Tells the app of a fault in sharing. It never throws. */
export type Report = (code: string, id: string | undefined, what: string, cause?: unknown) => void;

const QUIET_MS = 1000;

/** An outage fails every command, so one code is reported for one root at most once a second. */
export function createReporter(onError: (error: HeadwaterError) => void = console.error): Report {
  const told = new Set<string>();
  let since = 0;
  return (code, id, what, cause) => {
    if (Math.abs(Date.now() - since) >= QUIET_MS) {
      since = Date.now();
      told.clear();
    }
    const kind = `${code} ${id}`;
    if (told.has(kind)) return;
    told.add(kind);
    // Node's error for a refused connection may have a code and no message.
    const { message, code: causeCode } = (cause ?? {}) as { message?: string; code?: string };
    const why = message || causeCode;
    try {
      onError(new HeadwaterError(code, id, why ? `${what} (${why})` : what, { cause }));
    } catch (error) {
      console.error(error);
    }
  };
}
