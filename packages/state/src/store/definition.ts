import { HeadwaterError } from "@headwater/core";
import { getIn, type Keys, setIn } from "../paths/keys";
import { withDefaults } from "../values/plain";
import { assertFunction } from "../values/refusal";
import type { Action, ActionMap, Enhancer, Reducer } from "./action";

/** The action from which a reducer's initial state is learnt. */
export const INIT: Action = { type: "@init" };

interface Entry {
  readonly name: string | undefined;
  readonly reducer?: Reducer<unknown>;
  readonly at?: Keys | undefined;
  readonly enhancer?: Enhancer<unknown>;
  /** The name of what an enhancer wraps. */
  readonly target?: string;
  /** Gives a state what the reducer needs to find in it. */
  readonly fill?: Fill | undefined;
}

/** What is worked out from the entries, until they next change. */
interface Built {
  readonly version: number;
  readonly steps: Step[];
  readonly fills: Fill[];
  initial?: [unknown];
}

type Fill = (state: unknown) => unknown;
type Step = (state: unknown, action: Action) => unknown;

const or = (result: unknown, state: unknown): unknown => (result === undefined ? state : result);

/**
 * What modules have declared about a store, apart from its state. A twin's definition extends its
 * original's, so what is added to a twin stays in its scope.
 */
export class Definition {
  readonly #actions = new Map<string, ActionMap<unknown>[string]>();
  /** By name, or else by themselves. Setting a name again keeps its place in the order. */
  readonly #entries = new Map<unknown, Entry>();
  readonly #defaults: Fill[] = [];
  #changes = 0;
  #built: Built | undefined;

  constructor(
    readonly id: string,
    readonly start: unknown,
    readonly base?: Definition,
  ) {}

  get #version(): number {
    return this.#changes + (this.base ? this.base.#version : 0);
  }

  get #all(): Map<unknown, Entry> {
    return this.base ? new Map([...this.base.#all, ...this.#entries]) : this.#entries;
  }

  get #allDefaults(): Fill[] {
    return [...(this.base ? this.base.#allDefaults : []), ...this.#defaults];
  }

  get actionNames(): string[] {
    return [...(this.base?.actionNames ?? []), ...this.#actions.keys()];
  }

  /** Each gives a state what one module needs to find in it. */
  get fills(): readonly Fill[] {
    return this.#build().fills;
  }

  /** The state before any action. It is the same object until something is added. */
  get initial(): unknown {
    return (this.#build().initial ??= [this.fill(this.start)])[0];
  }

  fill(state: unknown): unknown {
    return this.fills.reduce((filled, fill) => fill(filled), state);
  }

  #named(type: string): ActionMap<unknown>[string] | undefined {
    return this.#actions.get(type) ?? (this.base && this.base.#named(type));
  }

  /** Runs the named action of this type, then each reducer in the order of their adding. */
  reduce(state: unknown, action: Action): unknown {
    state = or(this.#named(action.type)?.(state, action.payload as never), state);
    for (const step of this.#build().steps) state = step(state, action);
    return state;
  }

  addActions(actions: ActionMap<never>): void {
    const entries = Object.entries(actions);
    for (const [name, action] of entries) assertFunction(action, `action "${name}"`, this.id);
    for (const [name, action] of entries) this.#actions.set(name, action as never);
  }

  addDefaults(defaults: unknown): void {
    this.#defaults.push((state) => withDefaults(state, defaults));
    this.#changes++;
  }

  /** `current` is the state that it must fit into, which is checked before anything is added. */
  addReducer(
    reducer: Reducer<unknown>,
    name: string | undefined,
    at: Keys | undefined,
    current: unknown,
  ): () => void {
    assertFunction(reducer, "a reducer", this.id);
    let fill: Fill | undefined;
    if (at) {
      // A reducer with no default of its own is asked only if the state has nothing for it.
      let first: [unknown] | undefined;
      fill = (state) => {
        if (getIn(state, at) !== undefined) return state;
        return setIn(state, at, (first ??= [reducer(undefined, INIT)])[0], this.id);
      };
      fill(current);
    }
    return this.#add({ name, reducer, at, fill });
  }

  addEnhancer(target: string, enhancer: Enhancer<unknown>, name: string | undefined): () => void {
    assertFunction(enhancer, "an enhancer", this.id);
    const all = this.#all;
    if (!all.has(target)) {
      const known = [...all.values()].flatMap((entry) => entry.name ?? []).join(", ") || "none";
      const cause = `nothing is named "${target}" (known: ${known}). Add that reducer first`;
      throw new HeadwaterError("UNKNOWN_REDUCER", this.id, cause);
    }
    for (let inner: string | undefined = target; inner; inner = all.get(inner)?.target) {
      if (inner === name) this.#refuseName(name);
    }
    return this.#add({ name, enhancer, target });
  }

  #refuseName(name: string | undefined): never {
    throw new HeadwaterError(
      "INVALID_OPTIONS",
      this.id,
      `the name "${name}" is taken. Choose another`,
    );
  }

  #add(entry: Entry): () => void {
    const key = entry.name ?? entry;
    const replaced = this.#all.get(key);
    if (replaced && !replaced.reducer !== !entry.reducer) this.#refuseName(entry.name);
    this.#entries.set(key, entry);
    this.#changes++;
    return () => {
      if (this.#entries.get(key) === entry && this.#entries.delete(key)) this.#changes++;
    };
  }

  #build(): Built {
    const version = this.#version;
    if (this.#built?.version === version) return this.#built;
    const entries = [...this.#all.values()];
    const enhancers = entries.filter((entry) => entry.enhancer);
    const steps = entries.flatMap(({ reducer, name, at }) => {
      if (!reducer) return [];
      const step = enhance((state, action) => or(reducer(state, action), state), name, enhancers);
      return at ? this.#confine(step, at) : step;
    });
    const fills = [...this.#allDefaults, ...entries.flatMap((entry) => entry.fill ?? [])];
    return (this.#built = { version, steps, fills });
  }

  #confine(step: Step, at: Keys): Step {
    return (state, action) => {
      const part = getIn(state, at);
      const next = step(part, action);
      return Object.is(next, part) ? state : setIn(state, at, next, this.id);
    };
  }
}

/** Wraps a step in the enhancers of its name, the latest outermost, and each of those in its own. */
function enhance(step: Step, name: string | undefined, enhancers: Entry[]): Step {
  return enhancers
    .filter(({ target }) => target === name)
    .reduce((inner, entry) => {
      const wrapped: Step = (state, action) => {
        const next = (given = state, taken = action): unknown => inner(given, taken);
        return or(entry.enhancer!(state, action, next), state);
      };
      return enhance(wrapped, entry.name, enhancers);
    }, step);
}
