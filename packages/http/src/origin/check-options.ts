import { HeadwaterError, type Source } from "@headwater/core";
import { originalOf } from "@headwater/core/addon";
import { mergeHeaders } from "../request/headers";
import { classOf } from "../request/request-body";
import type { OriginOptions } from "./options";
import { rootOf, warnOnce } from "./warn";

type Test = (value: unknown) => boolean;

const isFunction: Test = (value) => typeof value === "function";
const isObject: Test = (value) => typeof value === "object";
const isVerb: Test = (value) => typeof value === "string" && /^[\w!#$%&'*+.^`|~-]+$/.test(value);
const isHeaders: Test = (value) => isObject(value) || isFunction(value);

/** Refuses, before anything is sent, each of these options if a request could only fail with it. */
export function assertSendable(
  options: OriginOptions,
  names: readonly (keyof OriginOptions)[],
  providerId: string,
): void {
  for (const name of names) {
    const [test, wanted] = name.endsWith("Verb")
      ? [isVerb, "an HTTP method"]
      : name === "headers"
        ? [isHeaders, "an object or a function"]
        : [isFunction, "a function"];
    if (!options[name] || test(options[name])) continue;
    throw new HeadwaterError("INVALID_OPTIONS", providerId, `\`${name}\` must be ${wanted}`);
  }
}

/** Names each option whose value isn't of its kind. */
function warnOfValues(provider: Source, options: OriginOptions): void {
  const isAmount: Test = (value) => !isObject(value) && Number(String(value)) >= 0;
  const isOneOf =
    (key: string, allowed: RegExp): Test =>
    (value) =>
      isObject(value) && allowed.test(`${(value as Record<string, unknown>)[key] ?? ""}`);
  const arrayFormats = /^(|none|bracket|index|comma|(bracket-|colon-list-)?separator)$/;
  const kinds: [names: string, test: Test, wanted: string][] = [
    ["url baseUrl", (value) => /String|URL/.test(classOf(value)), "a string"],
    ["readVerb createVerb updateVerb deleteVerb", isVerb, "an HTTP method"],
    [
      "headers",
      (value) => isHeaders(value) && classOf(value) !== "Promise",
      "an object or a function",
    ],
    ["retries timeout maxRetryAfter refreshTimeout expirationTime", isAmount, "a number from 0"],
    ["retryDelay", (value) => isAmount(value) || isFunction(value), "a number or a function"],
    ["authErrorStatus", Number.isInteger, "one status, as a number"],
    ["etag fullResponse cleanSameUrl", (value) => value === true, "true or false"],
    [
      "cleans",
      (value) => isFunction(value) || Array.isArray(value),
      "a list, or a function that returns one",
    ],
    [
      "validateStatus validateResponse errorHandler retryIf parseJson fetch",
      isFunction,
      "a function",
    ],
    ["refreshAuth authErrorHandler onBeforeRequest onceBeforeRequest", isFunction, "a function"],
    [
      "queryStringConfig",
      isOneOf("arrayFormat", arrayFormats),
      "an object, with a known `arrayFormat`",
    ],
    [
      "fetchConfig",
      isOneOf("responseType", /^(|json|text|blob|arraybuffer)$/),
      "an object, with a known `responseType`",
    ],
    ["axiosConfig", isObject, "an object"],
  ];
  for (const [names, test, wanted] of kinds) {
    for (const name of names.split(" ")) {
      const value = (options as Record<string, unknown>)[name];
      const isUnset = !value && !Number.isNaN(value);
      if (!isUnset && !test(value)) warnOnce(provider, `\`${name}\` should be ${wanted}.`);
    }
  }
}

const lastHeaders = /* @__PURE__ */ new WeakMap<Source, unknown>();

/** Warns of options that won't do what they say. `adopted` is the `headers` option in force. */
export function warnOfOptions(origin: Source, options: OriginOptions, adopted: unknown): void {
  const root = rootOf(origin);
  // There is no state yet during construction. Twins and new children only repeat their root.
  const isNew = !origin.state;
  if (originalOf(root) || (isNew && root !== origin)) return;
  warnOfValues(origin, options);
  if ("axiosConfig" in options && isFunction((options as { fetch?: unknown }).fetch)) {
    warnOnce(origin, "only `Fetch` heeds `fetch`. Give `Axios` an `adapter` in `axiosConfig`.");
  }
  const textOf = (headers: unknown): unknown =>
    typeof headers === "object" ? Object.entries(mergeHeaders(headers)).join("\n") : headers;
  const given = textOf(options.headers);
  const previous = lastHeaders.has(origin) ? lastHeaders.get(origin) : textOf(adopted);
  lastHeaders.set(origin, given);
  if (isNew || !adopted || given === previous || given === textOf(adopted)) return;
  warnOnce(
    origin,
    "a later `headers` option is ignored, since a provider keeps its first. For headers that " +
      "change, give a function as the first, or call `setHeaders`.",
  );
}
