import { HeadwaterError } from "@headwater/core";
import { parse, type Token, tokensToFunction } from "path-to-regexp";
import { splitTemplate } from "./split-template";

type Segment = string | number | bigint;

/** Values for the `:name` placeholders of a URL. */
export type UrlParams = Record<string, Segment | readonly Segment[] | null | undefined>;

/** Puts the values into a template. Each stays within one path segment. */
export function fillTemplate(template: string, params: UrlParams, id: string): string {
  const { origin, path, rest } = splitTemplate(template);
  const tokens = parse(collapse(path)).map(allowAnyText);
  const values: Record<string, string | string[]> = Object.create(null);
  for (const token of tokens) {
    if (typeof token === "string" || !Object.hasOwn(params, token.name)) continue;
    const name = String(token.name);
    const value = params[name];
    if (value == null) continue;
    const segment = (item: unknown): string => toSegment(name, item, id);
    values[name] = Array.isArray(value) ? value.map(segment) : segment(value);
  }
  const filled = tokensToFunction(tokens, { encode: (value) => encodeURIComponent(value) })(values);
  return origin + collapse(`/${filled}`) + fillRest(rest, params);
}

function collapse(path: string): string {
  return path.replace(/\/{2,}/g, "/");
}

/**
 * To keep *matching* fast, path-to-regexp 6.3 forbids a value to contain the text before its
 * placeholder. We only fill, and `/:name.:ext` must take "tar.gz".
 */
function allowAnyText(token: Token): Token {
  const isGenerated = typeof token !== "string" && token.pattern.endsWith(")[^\\/#\\?])+?");
  return isGenerated ? { ...token, pattern: ".+" } : token;
}

function toText(name: string, value: unknown): string {
  if (["string", "number", "bigint"].includes(typeof value)) return String(value);
  throw new TypeError(`Expected "${name}" to be a string or a number`);
}

function toSegment(name: string, value: unknown, id: string): string {
  const text = toText(name, value);
  if (text !== "." && text !== "..") return text;
  // No encoding helps: URL parsers resolve "%2E%2E" too.
  throw new HeadwaterError(
    "INVALID_URL",
    id,
    `"${name}" is "${text}", which would request another path`,
  );
}

/** In a query string a colon is ordinary text, so only `=:name` with a given name is filled. */
function fillRest(rest: string, params: UrlParams): string {
  return rest.replace(/=:(\w+)/g, (whole, name: string) =>
    Object.hasOwn(params, name) ? `=${encodeURIComponent(toText(name, params[name]))}` : whole,
  );
}
