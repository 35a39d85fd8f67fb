/** Request headers. One that is `null` or `undefined` is not sent. */
export type HttpHeaders = Record<string, string | number | boolean | null | undefined>;

/** Lays each source over the last, whatever the letter case. Takes `Headers` and pairs too. */
export function mergeHeaders(...sources: (object | null | undefined)[]): HttpHeaders {
  const merged = new Map<string, [string, HttpHeaders[string]]>();
  for (const source of sources) {
    if (!source) continue;
    const entries = Symbol.iterator in source ? source : Object.entries(source);
    for (const [name, value] of entries as Iterable<[string, HttpHeaders[string]]>) {
      merged.set(name.toLowerCase(), [name, value]);
    }
  }
  return Object.fromEntries(merged.values());
}

/** The value of a header, given its name in lower case. */
export function headerOf(headers: object | null | undefined, name: string): string | undefined {
  const value = Object.entries(headers ?? {}).find(([key]) => key.toLowerCase() === name)?.[1];
  return value == null || value === false ? undefined : String(value);
}
