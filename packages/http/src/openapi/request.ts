import { isNested, valueOf } from "../fetch/form-fields";
import type { HttpHeaders } from "../request/headers";
import { classOf } from "../request/request-body";
import { isJsonType } from "../request/response-body";
import { joinUrl } from "../url/base-url";
import { explainingUrl } from "../url/build-url";
import { appendQuery, withText } from "../url/query-string";
import { expand, membersOf, type Parameter, type ParameterStyle } from "./parameters";

/** The parameters of one request. */
export interface OpenApiQuery {
  path?: Record<string, unknown>;
  query?: Record<string, unknown>;
  header?: Record<string, unknown>;
}

/** The options of a path's provider that shape its requests. */
export interface RequestSettings {
  baseUrl?: string;
  /** The document's path. */
  url: string;
  /** Gives the style of a parameter for which the document names one. */
  parameterStyle?: (parameter: Parameter) => ParameterStyle | undefined | false;
}

function written(
  { url: path, parameterStyle }: RequestSettings,
  place: Parameter["in"],
  [name, value]: [string, unknown],
  fallback?: (value: unknown) => string,
): string {
  const parameter = { name, in: place, path };
  const style = parameterStyle?.(parameter) || undefined;
  return !style && fallback ? fallback(value) : expand(parameter, value, style);
}

const joined = (parts: string[]): string => parts.filter(Boolean).join("&");

/** The URL of a request. `id` names the provider in errors. */
export const urlFor = (
  settings: RequestSettings,
  { path, query }: OpenApiQuery,
  id: string,
): string =>
  explainingUrl(id, () => {
    const filled = settings.url.replace(/{(.+?)}/g, (_, name: string) => {
      const text = path?.[name] != null && written(settings, "path", [name, path[name]]);
      // With no text, or with dots alone, the request would reach another path.
      if (text && !/^\.\.?$/.test(text)) return text;
      throw new TypeError(`"${name}" is missing, empty, "." or ".."`);
    });
    const search = joined(membersOf(query).map((each) => written(settings, "query", each)));
    return appendQuery(joinUrl(`${settings.baseUrl ?? ""}`, filled, undefined, id), search);
  });

/** The header parameters of a request. */
export const headersFor = (settings: RequestSettings, { header }: OpenApiQuery): HttpHeaders =>
  Object.fromEntries(membersOf(header).map((each) => [each[0], written(settings, "header", each)]));

/** By OpenAPI's default, a list repeats its field, and an object in a field is JSON. */
const itemsOf = (value: unknown): unknown[] => [value].flat().filter((item) => item != null);

/** A body as `Fetch` must be given it, where its own rules for this type aren't OpenAPI's. */
export function bodyFor(settings: RequestSettings, body: unknown, type: string): unknown {
  if (typeof body === "string" && isJsonType(type)) return JSON.stringify(body);
  if (classOf(body) !== "Object") return body;
  const fields = membersOf(body as object);
  if (/^multipart\/form-data/i.test(type)) {
    const form = new FormData();
    for (const [name, value] of fields) {
      for (const item of itemsOf(value)) {
        form.append(
          name,
          isNested(item)
            ? new Blob([JSON.stringify(item)], { type: "application/json" })
            : valueOf(item),
        );
      }
    }
    return form;
  }
  if (!/urlencoded/i.test(type)) return body;
  return joined(
    fields.map((field) =>
      written(settings, "body", field, (value) => {
        const texts = itemsOf(value).map((item) =>
          isNested(item) ? JSON.stringify(item) : withText(field[0], item),
        );
        return `${new URLSearchParams(texts.map((text) => [field[0], `${text}`]))}`;
      }),
    ),
  );
}
