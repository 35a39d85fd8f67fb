import { CELL, cellOf, extraOf, ProviderCell } from "../engine/cell";
import { emit } from "../engine/events";
import type { Birth, Cell } from "../engine/model";
import type { PluginProvider } from "../engine/plugin";
import { engine, tellPlugins } from "../engine/shared";
import type { Source } from "../engine/source";
import { reduce } from "../engine/state";
import { warn } from "../values/errors";
import type { Dictionary } from "../values/plain";
import { configure, DEFAULTS } from "./options";
import { checkConstruction } from "./version-2";

/**
 * The method by which a kind of selector gives its cell a derivation. Such hooks have odd names and
 * not symbols, because bundlers never drop a class that has a computed key.
 */
type Derives = { "~derive"?(cell: Cell): void };

/** The body of the base constructor. */
export function construct(provider: PluginProvider, given?: Dictionary, query?: unknown): void {
  const { birth } = engine;
  if (!birth && process.env.NODE_ENV !== "production") checkConstruction(provider, given);
  // A subclass's constructor may make providers of its own first. They share only the scope.
  const born =
    birth && !birth.cell && (given?.id === birth.id || provider.constructor === birth.kind)
      ? birth
      : undefined;
  const scope = birth?.scope ?? engine.defaultScope;
  const parent = born?.parent;
  const original = born?.original;
  const sealed = born && !born.id;
  const options = sealed ? given! : mergeOptions(given, original?.options);
  const cell: Cell = new ProviderCell(provider, scope, options);
  (provider as { [CELL]?: Cell })[CELL] = cell;
  // A child's query is a snapshot already. A root's is still the caller's object.
  cell.query = born ? (query ?? born.query) : query && { ...query };
  cell.name = born ? born.id : freeId(cell);
  if (born) born.cell = cell;
  if (parent) adopt(cell, parent, born.key!);
  if (original) extraOf(cell).original = original;
  cell.methods = (parent ?? original)?.methods;
  // Plugins may hydrate a selector before its own constructor has had a turn.
  (provider as Derives)["~derive"]?.(cell);

  if (!sealed) setTags(cell);
  (scope.configure ?? configure)(cell);
  const { initialState } = provider;
  cell.state = reduce(undefined, "init", initialState);

  if (parent) (parent.children ??= new Map()).set(cell.key, cell);
  else scope.roots.set(cell.id, cell);
  if (scope.plugins.length) {
    tellPlugins(scope, "changed", provider, "init", initialState, cell.state, cell.state);
    tellPlugins(scope, "created", provider);
  }
  emit(cell, "init");
}

function mergeOptions(given?: Dictionary, original?: Dictionary): Dictionary {
  // V8 clones one object quickly, but merges key by key. A child's options are complete already.
  const isComplete = given && !original && Object.keys(DEFAULTS).every((key) => key in given);
  return isComplete ? { ...given } : { ...DEFAULTS, ...given, ...original };
}

function setTags(cell: Cell): void {
  const { provider, options, parent, tags: inherited } = cell;
  const tags = ([] as unknown[]).concat(provider.baseTags, options.tags).filter(Boolean);
  const same = inherited.length === tags.length && inherited.every((tag, at) => tag === tags[at]);
  if (!parent || !same) extraOf(cell).tags = tags as string[];
}

function freeId({ options, scope, serial }: Cell): string {
  const automatic = `${Date.now()}_${serial}`;
  const asked = `${options.id ?? ""}`;
  if (!((scope.roots.get(asked)?.serial ?? 0) > scope.clearedAt)) return asked || automatic;
  const id = `${asked}-${automatic}`;
  // After `requireScopes`, ids clash only within a request's scope, which warns of it.
  if (process.env.NODE_ENV !== "production" && !scope.refusal) {
    warn(`Duplicated id "${asked}". Changed to "${id}"`);
  }
  return id;
}

export function adopt(cell: Cell, parent: Cell, key: string): void {
  cell.parent = parent;
  cell.key = key;
  // What it fetches comes after its parent's last clean, though it wasn't there to be cleaned.
  cell.cleanedAt = parent.cleanedAt;
  cell.cleanedOn = parent.cleanedOn;
}

/** Runs a subclass's factory, and lets the constructor that it calls know what it is making. */
export function beget(birth: Birth, factory: () => Source): Cell {
  const outer = engine.birth;
  engine.birth = birth;
  try {
    return cellOf(factory());
  } catch (error) {
    // The base constructor may have registered it before the subclass's threw.
    if (birth.parent) birth.parent.children?.delete(birth.key!);
    else birth.scope.roots.delete(birth.id!);
    throw error;
  } finally {
    engine.birth = outer;
  }
}
