// Options that would be taken and then do nothing. Only for use in development.
import type { Cell } from "../engine/model";
import { featureState } from "../engine/shared";
import type { Source } from "../engine/source";
import { warn } from "../values/errors";
import { misspelt, nearMiss } from "../values/option-names";
import type { Dictionary } from "../values/plain";

const NUMBERS =
  "cacheTime staleTime cleanCacheInterval cleanCacheThrottle readAgainMaxTime gcTime maxEntries";
const OTHERS = "id tags cache initialState parse share getChildQueryMethod";

interface Declared {
  readonly names: string;
  readonly numbers: string;
}

const declared = (): WeakMap<object, Declared> => featureState("optionNames", () => new WeakMap());

/** For a group's configuration, which goes to every member: the keys that were warned of. */
const reported = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/**
 * Names the options that a class adds, separated by spaces, so that its constructor and `config`
 * warn of a near miss. Those in `numbers` are also warned of if their value is no number. Call it
 * before `super`, and behind a check of `process.env.NODE_ENV`.
 */
export function declareOptions(
  kind: abstract new (...args: never[]) => Source,
  names: string,
  numbers = "",
): void {
  declared().set(kind, { names, numbers });
}

function problemWith(key: string, value: unknown, numbers: string[]): string | undefined {
  if (value == null) return;
  const isNumeric = typeof value === "function" ? key === "retryDelay" : Object(value) !== value;
  const isNumber = isNumeric && (typeof value === "function" || !isNaN(Number(String(value))));
  if (numbers.includes(key) && !isNumber && value !== false) return "a number";
  if ((key === "cache" || key === "share") && value === "false") return "true or false, not text";
  if (key === "tags" && [value].flat().some((tag) => Object(tag) === tag)) {
    return "a text or a list of texts";
  }
}

function check(taker: string, options: Dictionary, kind?: object): void {
  const all: Declared[] = [{ names: OTHERS, numbers: NUMBERS }];
  for (let each = kind; each; each = Object.getPrototypeOf(each) as object) {
    if (declared().has(each)) all.push(declared().get(each)!);
  }
  const numbers = all.flatMap((each) => each.numbers.split(" ")).filter(Boolean);
  const names = [...all.flatMap((each) => each.names.split(" ")).filter(Boolean), ...numbers];
  for (const [key, value] of Object.entries(options)) {
    if (reported.get(options)?.has(key)) continue;
    const meant = nearMiss(key, names, !kind || !declared().has(kind));
    const wanted = problemWith(key, value, numbers);
    if (meant) warn(misspelt(taker, key, meant));
    else if (wanted) warn(`The option "${key}" of ${taker} should be ${wanted}.`);
    if (meant ?? wanted) reported.get(options)?.add(key);
  }
}

/** Checks what a provider's constructor or `config` was given. */
export function checkProviderOptions({ id, provider, options: all }: Cell, options: object): void {
  check(`"${id}"`, options as Dictionary, provider.constructor);
  if ("cache" in options && all.cache === undefined) {
    warn(`"${id}" was given cache: undefined, which turns its cache off. Leave the option out.`);
  }
}

export const isGroupConfiguration = (options: object): boolean => reported.has(options);

/** Checks a group's configuration, so that its members needn't each repeat the warning. */
export function checkGroupOptions(configuration: Dictionary, given: object = {}): void {
  const earlier = Object.keys(configuration).filter((key) => !(key in Object(given)));
  reported.set(configuration, new Set(earlier));
  check("A group's config", configuration);
}
