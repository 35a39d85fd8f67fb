/** An error raised by Headwater itself. What an origin throws is never wrapped in one. */
export class HeadwaterError extends Error {
  override name = "HeadwaterError";
  /** Stable across releases, and listed in the manual. */
  declare readonly code: string;
  declare readonly providerId: string | undefined;
  /** With `INVALID_DATA`: what the schema found. */
  declare readonly issues?: readonly { readonly message: string }[];

  constructor(code: string, providerId: string | undefined, message: string, extra?: object) {
    super(`${code}${providerId ? ` in "${providerId}"` : ""}: ${message}`);
    Object.assign(this, { code, providerId }, extra);
  }
}

/** Whether `error` says that work was cancelled, rather than that it failed. */
export const isAbortError = (error: unknown): boolean =>
  (error as Error | undefined)?.name === "AbortError";

/** Runs an app's callback so that what it throws is reported, and stops nothing. */
export function contain<A, B>(callback: (a: A, b: B) => unknown, a?: A, b?: B): void {
  try {
    callback(a as A, b as B);
  } catch (error) {
    report(error);
  }
}

/** Surfaces an error that has no caller to go to. */
export function report(error: unknown): void {
  (globalThis.reportError ?? console.error)(error);
}

export const noop = (): void => {};

/** Only for use behind a check of `process.env.NODE_ENV`, which bundlers remove. */
export const warn = (message: string): void => console.warn(`@headwater/core: ${message}`);

const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** As `warn`, but only once for each subject and message, for calls that every render makes. */
export function warnOnce(subject: object, message: string): void {
  const messages = warned.get(subject) ?? new Set();
  if (messages.has(message)) return;
  warned.set(subject, messages.add(message));
  warn(message);
}

/** Refuses, where a provider is declared, what would otherwise fail only at its first read. */
export function assertFunction(value: unknown, taker: string, options?: { id?: string }): void {
  if (typeof value === "function") return;
  const message = `${taker} needs a function, but got ${typeof value}`;
  throw new HeadwaterError("INVALID_OPTIONS", options?.id, message);
}
