import { HeadwaterError, type Source } from "@headwater/core";
import { assertUsable, hold, type Holder, settledDataOf } from "@headwater/core/addon";
import type { Keys } from "../paths/keys";
import { applyWrite, writeOf } from "../paths/path-actions";
import { PathIndex } from "../paths/path-index";
import { kindOf } from "../values/plain";
import { untracked } from "../values/untracked";
import { type Action, localUpdateOf } from "./action";
import type { Definition } from "./definition";
import { withMiddleware } from "./middleware";
import { Tasks } from "./tasks";

/** An action whose payload is the whole next state. Reducers still see it. */
const UPDATE = "@update";

/** The working parts of one store in one scope. Its state lives in the provider, and only there. */
export class Machine {
  readonly holder: Holder<unknown>;
  readonly paths = new PathIndex();
  readonly tasks: Tasks;
  readonly #send: (action: unknown) => unknown;
  /** The state that the paths last followed. */
  #followed: unknown;
  /** The action that is being committed: its outcome, and the one path that it touched, if known. */
  #commit: { from: unknown; to: unknown; only: Keys | undefined } | undefined;
  #reducing = false;
  readonly #filled = new WeakSet<object>();

  constructor(
    readonly store: Source,
    readonly definition: Definition,
    middleware: readonly unknown[],
  ) {
    this.tasks = new Tasks(store);
    this.#followed = store.state.data;
    this.holder = hold(store, {
      onData: () => this.#onData(),
      fromSnapshot: (data) => definition.fill(data),
    });
    // A snapshot or a host store may have filled it during construction.
    this.fillNew();
    const getState = (): unknown => store.state.data;
    const dispatch = (action: unknown): unknown => this.#receive(action);
    this.#send = withMiddleware({ id: store.id, getState, dispatch }, middleware);
  }

  dispatch(action: unknown): unknown {
    assertUsable(this.store);
    return this.#send(action);
  }

  /** Applies the defaults that were declared since the last call. A deleted one stays deleted. */
  fillNew(): void {
    const fills = this.definition.fills.filter((fill) => !this.#filled.has(fill));
    for (const fill of fills) this.#filled.add(fill);
    this.#fill(fills);
  }

  #fill(fills: readonly ((state: unknown) => unknown)[]): void {
    if (!fills.length) return;
    const from = settledDataOf(this.store);
    const to = fills.reduce((state, fill) => fill(state), from);
    if (!Object.is(from, to)) this.#change(from, to);
  }

  #refuse(cause: string): never {
    throw new HeadwaterError("INVALID_ACTION", this.store.id, cause);
  }

  /** The end of the middleware chain. */
  #receive(given: unknown): unknown {
    assertUsable(this.store);
    if (this.#reducing)
      this.#refuse("a reducer or an updater may not dispatch. Return the new state instead");
    const from = settledDataOf(this.store);
    let action: Action, written: unknown, to: unknown;
    this.#reducing = true;
    try {
      action = untracked(this.#toAction(given, from));
      const update = localUpdateOf(action);
      if (writeOf(action)) written = applyWrite(from, action, this.store.id);
      else if (update) written = update(from, action.payload);
      else written = action.type === UPDATE ? action.payload : from;
      to = this.definition.reduce(written, action);
    } finally {
      this.#reducing = false;
    }
    if (kindOf(to) === "Promise")
      this.#refuse(
        `"${action.type}" gave a promise, but a reducer must be synchronous; use run for async work`,
      );
    if (!Object.is(from, to)) {
      const write = writeOf(action);
      const named = write?.write === "default" ? undefined : action;
      this.#change(from, to, named, to === written ? write?.path : undefined);
    }
    return given;
  }

  #toAction(given: unknown, state: unknown): Action {
    if (typeof given === "function") {
      if (given.length > 1 || kindOf(given) === "AsyncFunction") {
        this.#refuse("got a thunk; use run, or add redux-thunk to middleware");
      }
      const next: unknown = given(state);
      return { type: UPDATE, payload: next === undefined ? state : next };
    }
    const type = (given as Partial<Action> | undefined)?.type;
    if (typeof type === "string") return given as Action;
    return this.#refuse(
      `an action needs a string type, but this ${kindOf(given)} has ${typeof type}`,
    );
  }

  /** With no action, the change is only a default: it isn't dated, so saved data still wins. */
  #change(from: unknown, to: unknown, action?: Action, only?: Keys): void {
    this.#commit = { from, to, only };
    try {
      if (action) this.holder.set(to, action);
      else this.holder.show(to);
    } finally {
      this.#commit = undefined;
    }
  }

  #onData(): void {
    const commit = this.#commit;
    const previous = this.#followed;
    const next = (this.#followed = this.store.state.data);
    this.#commit = undefined;
    if (Object.is(previous, next)) return;
    // Optimistic layers, or a plugin, may have made more of a difference than the action did.
    const exact = commit && commit.from === previous && commit.to === next;
    this.paths.update(previous, next, exact ? commit.only : undefined);
    // State from outside may date from before some module was loaded.
    if (!commit) this.#fill(this.definition.fills);
  }
}
