import queryString from "query-string";

type Value = string | number | bigint | boolean | Date | null | undefined;

/** The parameters after a URL's `?`. */
export type QueryString = Record<string, Value | readonly Value[]>;

/** How a query string is written: the options of `stringify` in `query-string`. */
export interface QueryStringConfig {
  arrayFormat?:
    | "none"
    | "bracket"
    | "index"
    | "comma"
    | "separator"
    | "bracket-separator"
    | "colon-list-separator";
  arrayFormatSeparator?: string;
  sort?: false | ((left: string, right: string) => number);
  skipNull?: boolean;
  skipEmptyString?: boolean;
  encode?: boolean;
  strict?: boolean;
}

const PROTO = "__proto__";

/** Writes a Date in ISO form, and refuses a value whose text would say nothing about it. */
export function withText(name: string, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => withText(name, item));
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (kind === "Date" && !Number.isNaN(Number(value))) return (value as Date).toISOString();
  const isObject = typeof value === "object" && value;
  const hasNoText = isObject
    ? kind === "Date" || typeof value.toString !== "function" || /^\[object /.test(String(value))
    : typeof value === "function" || typeof value === "symbol";
  if (!hasNoText) return value;
  const what = kind === "Date" ? "an invalid Date" : `of the type ${kind}`;
  throw new TypeError(`"${name}" in the query string is ${what}, which has no text. Pass a string`);
}

/** Serialises parameters, without the leading `?`. */
export function stringifyQuery(params: object, config?: QueryStringConfig): string {
  // With a `replacer`, the app writes such values itself.
  if (config && "replacer" in config) return stringify(params, config);
  const entries = Object.entries(params).map(([name, value]) => [name, withText(name, value)]);
  return stringify(Object.fromEntries(entries), config);
}

function stringify(params: object, config?: QueryStringConfig): string {
  if (!Object.hasOwn(params, PROTO)) return queryString.stringify(params, config);
  // query-string copies keys by assignment, which would lose this one. No text can foresee its stand-in.
  const standIn = `${PROTO}-${Math.random()}`;
  const entries = Object.entries(params).map(([key, value]) => [
    key === PROTO ? standIn : key,
    value,
  ]);
  return stringify(Object.fromEntries(entries), config).replaceAll(standIn, PROTO);
}

/** Adds serialised parameters to those that a URL has, before any fragment. */
export function appendQuery(url: string, search: string): string {
  if (!search) return url;
  const end = url.includes("#") ? url.indexOf("#") : url.length;
  const head = url.slice(0, end);
  const joint = !head.includes("?") ? "?" : /[?&]$/.test(head) ? "" : "&";
  return head + joint + search + url.slice(end);
}
