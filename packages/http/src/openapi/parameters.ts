import { isNested } from "../fetch/form-fields";
import { withText } from "../url/query-string";

/** A parameter, or a field of a URL-encoded body, that is about to be written. */
export interface Parameter {
  name: string;
  in: "path" | "query" | "header" | "body";
  /** The document's path, such as `"/issues/{id}"`. */
  path: string;
}

/** How a parameter is written, in the document's own words. */
export interface ParameterStyle {
  /** `"json"` is for a parameter that has a `content` of JSON in place of a `schema`. */
  style?:
    | "simple"
    | "label"
    | "matrix"
    | "form"
    | "spaceDelimited"
    | "pipeDelimited"
    | "deepObject"
    | "json";
  /** Default: `true` for `form`, and `false` for the others. */
  explode?: boolean;
  /** In a query, leaves `:/?@$,;` as they are. */
  allowReserved?: boolean;
}

const PREFIXES: Record<string, string> = { label: ".", matrix: ";" };
const DELIMITERS: Record<string, string> = { spaceDelimited: "%20", pipeDelimited: "%7C" };

/** Percent-encodes all but RFC 3986's unreserved characters, as OpenAPI asks. */
const percentEncode = (text: string): string =>
  encodeURIComponent(text).replace(
    /[!'()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );

/** The members of a list or an object. OpenAPI leaves out those that have no value. */
export const membersOf = (value: object | undefined): [string, unknown][] =>
  Object.entries(value ?? {}).filter(([, member]) => member != null);

/** One parameter as it is sent, or `""` if there is nothing to send. */
export function expand(
  { name, in: place }: Parameter,
  value: unknown,
  { style, explode, allowReserved }: ParameterStyle = {},
): string {
  const isInQuery = place === "query" || place === "body";
  const encode = place === "header" ? String : percentEncode;
  const text = (item: unknown): string => {
    const encoded = encode(`${withText(name, item)}`);
    return allowReserved && isInQuery
      ? encoded.replace(/%(2[4CF]|3[ABF]|40)/g, (sign) => decodeURIComponent(sign))
      : encoded;
  };
  const pair = (key: string, written: string): string =>
    encode(key) + (written || style !== "matrix" ? `=${written}` : "");
  // A list of plain values repeats its name, so this is also `form` with `explode`.
  const deep = (key: string, item: unknown): string[] =>
    isNested(item)
      ? membersOf(item).flatMap(([inner, member]) =>
          deep(Array.isArray(item) && !isNested(member) ? key : `${key}[${inner}]`, member),
        )
      : [pair(key, text(item))];

  if (style === "json") value = JSON.stringify(value);
  if (isInQuery) style ??= explode === undefined ? "deepObject" : "form";
  if (style === "deepObject") return deep(name, value).join("&");
  const prefix = PREFIXES[style!] ?? "";
  const named = (written: string): string =>
    isInQuery || style === "matrix" ? pair(name, written) : written;
  if (!isNested(value)) return prefix + named(text(value));
  const members = membersOf(value);
  const isList = Array.isArray(value);
  if (!members.length) return "";
  if (explode ?? style === "form") {
    const parts = members.map(([key, member]) =>
      isList ? named(text(member)) : pair(key, text(member)),
    );
    return prefix + parts.join(prefix || (isInQuery ? "&" : ","));
  }
  const items = isList ? members.map(([, member]) => member) : members.flat();
  return prefix + named(items.map(text).join(DELIMITERS[style!] ?? ","));
}
