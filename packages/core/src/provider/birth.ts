import { CELL, cellOf, childId, extraOf, ProviderCell } from "../engine/cell";
import { emit } from "../engine/events";
import type { Birth, Cell } from "../engine/model";
import type { PluginProvider } from "../engine/plugin";
import { touch } from "../engine/release";
import { engine, tellPlugins } from "../engine/shared";
import type { Source } from "../engine/source";
import { reduce } from "../engine/state";
import { HeadwaterError, warn } from "../values/errors";
import type { Dictionary } from "../values/plain";
import { snapshotQuery } from "../values/query-key";
import { configure, DEFAULTS } from "./options";

/** The method by which a kind of selector gives its cell a derivation. */
export const DERIVE: unique symbol = /* @__PURE__ */ Symbol();
type Derives = { [DERIVE]?(cell: Cell): void };

/** The body of the base constructor. */
export function construct(provider: PluginProvider, given?: Dictionary, query?: unknown): void {
  if (process.env.NODE_ENV !== "production") refuseVersion2(given);
  const { birth } = engine;
  // A subclass's constructor may make providers of its own first. They share only the scope.
  const born =
    birth && !birth.cell && (given?.id === birth.id || provider.constructor === birth.kind)
      ? birth
      : undefined;
  const scope = birth?.scope ?? engine.defaultScope;
  const parent = born?.parent;
  const original = born?.original;
  // V8 clones one object quickly, but merges key by key. A child's options are complete already.
  const isComplete = parent && given && Object.keys(DEFAULTS).every((key) => key in given);
  const options = isComplete ? { ...given } : { ...DEFAULTS, ...given, ...original?.options };
  const cell: Cell = new ProviderCell(provider, scope, options);
  (provider as { [CELL]?: Cell })[CELL] = cell;
  // A child's query is a snapshot already. A root's is still the caller's object.
  cell.query = born ? (query ?? born.query) : query && { ...query };
  cell.name = born?.id ?? freeId(cell);
  if (born) born.cell = cell;
  if (parent) adopt(cell, parent, born.key!);
  if (original) extraOf(cell).original = original;
  cell.methods = (parent ?? original)?.methods;
  // Plugins may hydrate a selector before its own constructor has had a turn.
  (provider as Derives)[DERIVE]?.(cell);

  const tags = [provider.baseTags, cell.options.tags].flat().filter(Boolean) as string[];
  const inherited =
    parent?.tags.length === tags.length && parent.tags.every((t, i) => t === tags[i]);
  cell.tags = inherited ? parent.tags : tags;
  (scope.configure ?? configure)(cell);
  const { initialState } = provider;
  cell.state = reduce(undefined, "init", initialState);

  if (parent) (parent.children ??= new Map()).set(cell.key, cell);
  else scope.roots.set(cell.name, cell);
  if (scope.plugins.length) {
    tellPlugins(scope, "changed", provider, "init", initialState, cell.state, cell.state);
    tellPlugins(scope, "created", provider);
  }
  emit(cell, "init");
}

function refuseVersion2(options: unknown): void {
  if (typeof options === "string") {
    const cure = "the id is an option: write new Provider({ id, ...options }, queryValue)";
    throw new HeadwaterError("INVALID_OPTIONS", options, cure);
  }
  if ((options as Dictionary | undefined)?.reReadDependenciesMaxTime !== undefined) {
    warn('The option "reReadDependenciesMaxTime" has no effect. Use "readAgainMaxTime".');
  }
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

function adopt(cell: Cell, parent: Cell, key: string): void {
  cell.parent = parent;
  cell.root = parent.root;
  cell.key = key;
  cell.used = 0;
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
    else birth.scope.roots.delete(birth.id);
    throw error;
  } finally {
    engine.birth = outer;
  }
}

/** The child of `parent` for a whole query, whose canonical key is `key`. */
export function childOf(parent: Cell, query: unknown, key: string): Cell {
  const child = parent.children?.get(key)?.deref() ?? createChild(parent, query, key);
  touch(child);
  return child;
}

function createChild(parent: Cell, given: unknown, key: string): Cell {
  const { provider, scope } = parent;
  const query = snapshotQuery(given, parent);
  const id = childId(parent, query);
  const child = beget({ id, scope, kind: provider.constructor, query, parent, key }, () =>
    provider.createChildMethod({ ...parent.options, id }, query),
  );
  if (!child.parent && child !== parent.root) {
    // The factory made another class under an id of its own, so it was taken for a root.
    adopt(child, parent, key);
    child.methods = { ...parent.methods, ...child.methods };
    scope.roots.delete(child.id);
  }
  (parent.children ??= new Map()).set(key, child);
  if (!child.ownsOptions && child.query === query && child.name === id) slim(child, parent);
  return child;
}

/** Has a child share its siblings' options and forget its id, which saves a third of its size. */
function slim(child: Cell, parent: Cell): void {
  const { options } = child;
  const extra = extraOf(parent);
  const keys = Object.keys(options);
  const { template } = extra;
  const same =
    template &&
    Object.keys(template).length === keys.length &&
    keys.every((key) => key === "id" || (template[key] === options[key] && key in template));
  child.options = same ? template : (extra.template = { ...options, id: undefined });
  child.name = undefined;
}
