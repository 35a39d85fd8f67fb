import { call, type Construction } from "../engine/call-context";
import { addChild, CELL, cellOf, ProviderCell, settingsOf } from "../engine/cell";
import { setStateSilently } from "../engine/commit";
import { emit } from "../engine/events";
import { inheritCleans } from "../engine/freshness";
import type { Cell } from "../engine/model";
import { engine, tellPlugins } from "../engine/shared";
import type { Instance, Source } from "../engine/source";
import { reduce } from "../engine/state";
import { FIRST_CELL, mixedReleases, VERSION } from "../engine/version";
import { warn } from "../values/errors";
import type { Dictionary } from "../values/plain";
import { warnIfLost } from "../values/query";
import { checkProviderOptions } from "./check-options";
import { configure, DEFAULTS, restoreDefaults } from "./options";
import { isSealed } from "./sealed";
import { checkConstruction } from "./version-2";

/**
 * The method by which a kind of selector gives its cell a derivation. Such hooks have odd names and
 * not symbols, because bundlers never drop a class that has a computed key.
 */
type Derives = { "~derive"?(cell: Cell): void };

/** Lets other releases of core recognise this one's providers, and refuse them by version. */
export function brand(prototype: object): void {
  const refuse = (): never => {
    throw mixedReleases("0.1.0");
  };
  Object.defineProperties(prototype, {
    "~version": { value: VERSION },
    [FIRST_CELL]: { get: refuse },
  });
}

/** The body of the base constructor. */
export function construct(provider: Instance, given?: Dictionary, query?: unknown): void {
  const { construction } = call;
  if (!construction && process.env.NODE_ENV !== "production") checkConstruction(provider, given);
  // Data Provider 2 took an id here, and version 4 ignores it.
  if (typeof given === "string") given = undefined;
  // A subclass's constructor may make providers of its own first. They share only the scope.
  const expected =
    construction &&
    !construction.cell &&
    (given?.id === construction.id || provider.constructor === construction.kind)
      ? construction
      : undefined;
  const scope = construction?.scope ?? engine.defaultScope;
  const parent = expected?.parent;
  const original = expected?.original;
  const sealed = expected && !expected.id;
  const options = sealed ? given! : mergeOptions(given, original?.options);
  if (!expected && isSealed(provider)) restoreDefaults(options);
  const cell: Cell = new ProviderCell(provider, scope, options);
  (provider as { [CELL]?: Cell })[CELL] = cell;
  // A child's query is a snapshot already. A root's is still the caller's object.
  cell.query = expected ? (query ?? expected.query) : query && { ...query };
  cell.name = expected ? expected.id : freeId(cell);
  if (expected) expected.cell = cell;
  else if (process.env.NODE_ENV !== "production") warnIfLost(query, cell);
  if (!construction && given && process.env.NODE_ENV !== "production")
    checkProviderOptions(cell, given);
  if (parent) setParent(cell, parent, expected.key!);
  if (original) settingsOf(cell).original = original;
  cell.methods = (parent ?? original)?.methods;
  // Plugins may hydrate a selector before its own constructor has had a turn.
  (provider as Derives)["~derive"]?.(cell);

  if (!sealed) setTags(cell);
  (scope.configure ?? configure)(cell);
  const { initialState } = provider;
  setStateSilently(cell, reduce(undefined, "init", initialState));

  if (!parent && process.env.NODE_ENV !== "production" && scope.roots.has(cell.id)) {
    engine.retire?.(scope.roots.get(cell.id)!);
  }
  if (parent) addChild(parent, cell.key, cell);
  else scope.roots.set(cell.id, cell);
  if (scope.plugins.length) {
    tellPlugins(scope, "changed", provider, "init", initialState, cell.state, cell.state);
    tellPlugins(scope, "created", provider);
  }
  emit(cell, "init");
}

function mergeOptions(given?: Dictionary, original?: Dictionary): Dictionary {
  // V8 clones one object quickly, but merges key by key. A child's options are complete already.
  const isComplete = given && Object.keys(DEFAULTS).every((key) => key in given);
  return Object.assign(isComplete ? { ...given } : { ...DEFAULTS, ...given }, original);
}

function setTags(cell: Cell): void {
  const { provider, options, parent, tags: inherited } = cell;
  const tags = ([] as unknown[]).concat(provider.baseTags, options.tags).filter(Boolean);
  const same = inherited.length === tags.length && inherited.every((tag, at) => tag === tags[at]);
  if (!parent || !same) settingsOf(cell).tags = tags as string[];
}

function freeId({ options, scope, createdAt }: Cell): string {
  // Next's prerender refuses `Date.now()`, and a component may declare a provider.
  const automatic = `${Math.floor(globalThis.performance?.timeOrigin || Date.now())}_${createdAt}`;
  const asked = `${options.id ?? ""}`;
  if (!((scope.roots.get(asked)?.createdAt ?? 0) > scope.clearedAt)) return asked || automatic;
  if (process.env.NODE_ENV !== "production" && engine.retire) return asked;
  const id = `${asked}-${automatic}`;
  // After `requireScopes`, ids clash only within a request's scope, which warns of it.
  if (process.env.NODE_ENV !== "production" && !scope.refusal) {
    warn(`Duplicated id "${asked}". Changed to "${id}"`);
  }
  return id;
}

export function setParent(cell: Cell, parent: Cell, key: string): void {
  cell.parent = parent;
  cell.key = key;
  inheritCleans(cell, parent);
}

/** Runs a subclass's factory, and lets the constructor that it calls know what it is making. */
export function constructWith(construction: Construction, factory: () => Source): Cell {
  const outer = call.construction;
  call.construction = construction;
  try {
    return cellOf(factory());
  } catch (error) {
    // The base constructor may have registered it before the subclass's threw.
    if (construction.parent) construction.parent.children?.delete(construction.key!);
    else construction.scope.roots.delete(construction.id!);
    throw error;
  } finally {
    call.construction = outer;
  }
}
