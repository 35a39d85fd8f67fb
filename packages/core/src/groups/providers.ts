import { allCells, cellOf, withDescendants } from "../engine/cell";
import type { Cell, ScopeState } from "../engine/model";
import { attach, engine, scopeFeature } from "../engine/shared";
import { configure } from "../provider/options";
import { logOut, type ResetOptions } from "../engine/idle";
import { Group } from "./group";
import { cellsWithTag, tagIndexOf } from "./tags";

/** The group of all the providers in a scope. */
export class Providers extends Group {
  readonly #scope: ScopeState;
  readonly #byId = new Map<string, Group>();
  readonly #byTag = new Map<string, Group>();
  #attached = false;

  /** @internal */
  constructor(scope: ScopeState) {
    super(() => allCells(scope));
    this.#scope = scope;
  }

  /** Until a group is in use, making a provider costs nothing here. */
  #attach(): void {
    if (this.#attached) return;
    this.#attached = true;
    this.#scope.configure = (cell) => {
      const [byId, ...others] = this.#groupsOf(cell).map(Group.configurationOf);
      configure(cell, byId);
      for (const options of others) if (options) cell.provider.config(options);
    };
    // The index hears of a provider first, since a greeter may look its tag up.
    tagIndexOf(this.#scope);
    attach(this.#scope, {
      created: (provider) => {
        const cell = cellOf(provider);
        for (const group of new Set(this.#groupsOf(cell))) Group.greet(group, provider);
      },
    });
  }

  /** In the order of precedence, weakest first. */
  #groupsOf(cell: Cell): (Group | undefined)[] {
    const byId = this.#byId.size ? this.#byId.get(cell.id) : undefined;
    return [byId, this, ...cell.tags.map((tag) => this.#byTag.get(tag))];
  }

  #remembered(cells: Cell[]): Cell[] {
    return cells.filter((cell) => cell.createdAt > this.#scope.clearedAt);
  }

  override config(...args: Parameters<Group["config"]>): this {
    this.#attach();
    return super.config(...args);
  }

  override onNewProvider(...args: Parameters<Group["onNewProvider"]>): () => void {
    this.#attach();
    return super.onNewProvider(...args);
  }

  /** The live group of the providers that have this tag. */
  getByTag(tag: string): Group {
    this.#attach();
    let group = this.#byTag.get(tag);
    if (!group) this.#byTag.set(tag, (group = new Group(() => cellsWithTag(this.#scope, tag))));
    return group;
  }

  /** The live group of the provider with this id: one member, or none. */
  getById(id: string): Group {
    this.#attach();
    const name = `${id}`;
    let group = this.#byId.get(name);
    if (!group) {
      group = new Group(() => this.#remembered(cellsWithId(this.#scope, name)));
      this.#byId.set(name, group);
    }
    return group;
  }

  /** Forgets every provider and group, and frees their ids. Meant for tests. */
  override clear(): this {
    this.#byId.clear();
    this.#byTag.clear();
    if (this.#attached) tagIndexOf(this.#scope).clear();
    this.#scope.clearedAt = ++engine.clock;
    return super.clear();
  }

  /**
   * Call it at logout. It aborts every read and write, and empties every cache. What `Memory` and
   * browser storage hold is kept.
   */
  reset(options?: ResetOptions): this {
    logOut(this.#scope, options);
    return this;
  }
}

export function cellsWithId({ roots }: ScopeState, id: string): Cell[] {
  const root = roots.get(id);
  if (root) return [root];
  // A child's id is its root's, followed by a bracket.
  const families = [...id.matchAll(/\(/g)].flatMap(
    ({ index }) => roots.get(id.slice(0, index)) ?? [],
  );
  return withDescendants(families).filter((cell) => cell.id === id);
}

export const providersOf = (scope: ScopeState = engine.defaultScope): Providers =>
  scopeFeature(scope, "providers", () => new Providers(scope));

/** The group of every provider in the default scope. Use it to configure, clean or reset many. */
export const providers: Providers = /* @__PURE__ */ providersOf();
