import {
  HeadwaterError,
  type InitialState,
  Provider,
  type Source,
  together,
} from "@headwater/core";
import {
  assertUsable,
  hold,
  type Holder,
  MIRROR_TAG,
  parentOf,
  settledDataOf,
} from "@headwater/core/addon";
import type { Machine } from "../store/machine";
import type { Task, TaskArguments } from "../store/tasks";
import { type Dictionary, emptyLike, isPlain, kindOf, own } from "../values/plain";
import { assertFunction, noop } from "../values/refusal";
import { handlersOf, type PathHandlers, type PathQuery } from "./handlers";
import { getIn, type Keys, setIn } from "./keys";
import { pathAction, type PathWrite } from "./path-actions";
import type { Follower } from "./path-index";

/** What `merge` takes: some of an object's properties. */
export type Mergeable<Value> = unknown extends Value
  ? Dictionary
  : Value extends readonly unknown[]
    ? never
    : Value extends object
      ? Partial<Value>
      : never;

/** The state of the path with this query, if its store held `whole`. */
function stateWithin(whole: unknown, query: object): InitialState<unknown> {
  const data = getIn(whole, (query as PathQuery).path);
  const { onRead } = handlersOf(query as PathQuery);
  try {
    return { loaded: true, data: onRead ? onRead(data) : data };
  } catch (error) {
    return { loaded: true, error: error as Error };
  }
}

/** A provider of one value inside a store, made by `store.at`. */
export class StatePath<Stored = unknown, Shown = Stored> extends Provider<Shown> {
  readonly #machine: Machine;
  readonly #keys: Keys;
  readonly #handlers: PathHandlers;
  readonly #holder: Holder<Shown> = hold(this, {
    fromSnapshot: (data) => stateWithin(this.#machine.definition.fill(data), this.queryValue).data,
    editParent: (update) => this.#asEditOfStore(update),
  });
  readonly #follower: Follower = { follow: (value) => this.#show(value) };
  #load: Task | undefined;
  /** What `onRead` threw for the stored value. */
  #unreadable: { error: unknown } | undefined;

  /** @internal */
  constructor(options: Dictionary, query: PathQuery, machine: Machine) {
    super(options, query as unknown as Dictionary);
    this.#machine = machine;
    this.#keys = query.path;
    this.#handlers = handlersOf(query);
    machine.paths.add(query.path, this.#follower);
    this.#show(getIn(machine.store.state.data, query.path));
  }

  /** The current value. */
  get(): Shown {
    assertUsable(this);
    return this.state.data as Shown;
  }

  /** Stores a value, or what a function makes of the stored one. */
  readonly set = (value: Stored | ((previous: Stored) => Stored)): void =>
    this.#put(
      typeof value === "function" ? (value as (old: unknown) => Stored)(this.#stored) : value,
    );

  /** Stores the object with these properties replaced. */
  readonly merge = (partial: Mergeable<Stored>): void => {
    const base = this.#stored ?? {};
    if (!isPlain(base) || !isPlain(partial)) {
      const cause = `can't merge a ${kindOf(partial)} into the ${kindOf(base)} at "${this.#keys.join(".")}"`;
      throw new HeadwaterError("INVALID_PATH", this.#machine.store.id, cause);
    }
    const same = Object.entries(partial).every(([key, part]) => Object.is(own(base, key), part));
    this.#put(same ? base : { ...base, ...partial });
  };

  /** Stores the empty value of its kind: `""`, `0`, `false`, `[]`, `{}`, an empty Map or Set. */
  readonly clear = (): void => this.#put(emptyLike(this.#stored));

  /** Removes the key from its object, or the item from its list. */
  readonly delete = (): void => this.#write("delete");

  /**
   * Stores what `fetcher` resolves with, and meanwhile shows `loading`, or then `error`. A later
   * `load` or write through this provider aborts it. A failure is never an unhandled rejection.
   */
  load(fetcher: (args: TaskArguments) => Stored | PromiseLike<Stored>): Promise<Stored> {
    assertFunction(fetcher, "what load takes", this.#machine.store.id);
    const loading = this.#fill(fetcher);
    loading.catch(noop);
    return loading;
  }

  async #fill(fetcher: (args: TaskArguments) => Stored | PromiseLike<Stored>): Promise<Stored> {
    const older = this.#load;
    const task = (this.#load = this.#machine.tasks.start());
    const vacate = this.#holder.occupy();
    older?.abort();
    try {
      if (!this.state.loading) this.#holder.status("readStart");
      const value = await task.run(fetcher);
      task.assertLive();
      together(() => {
        this.#dispatch("set", this.#checked(value));
        this.#end("readSuccess");
      });
      return value;
    } catch (error) {
      if (this.#load === task) this.#end(task.aborted ? "readCancel" : "readError", error);
      throw error;
    } finally {
      task.end();
      vacate();
    }
  }

  #end(change: "readSuccess" | "readCancel" | "readError", error?: unknown): void {
    this.#load = undefined;
    // A load or a write that ends well doesn't make the stored value readable.
    if (this.#unreadable && change !== "readError") {
      this.#holder.status("readError", this.#unreadable.error);
    } else this.#holder.status(change, error);
  }

  get #stored(): unknown {
    assertUsable(this);
    return getIn(settledDataOf(this.#machine.store), this.#keys);
  }

  #checked(value: unknown): unknown {
    const { beforeWrite } = this.#handlers;
    return beforeWrite ? beforeWrite(value, this.#stored) : value;
  }

  #asEditOfStore(update: (value: unknown) => unknown): (whole: unknown) => unknown {
    const { beforeWrite = (next) => next, onRead } = this.#handlers;
    const { id } = this.#machine.store;
    if (onRead) {
      const cause = `"${this.#keys.join(".")}" has onRead, so it can't be edited. Edit the same path without onRead`;
      throw new HeadwaterError("INVALID_PATH", id, cause);
    }
    return (whole) => {
      const previous = getIn(whole, this.#keys);
      return setIn(whole, this.#keys, beforeWrite(update(previous), previous), id);
    };
  }

  #put(value: unknown): void {
    this.#write("set", this.#checked(value));
  }

  #dispatch(write: PathWrite, value: unknown): void {
    this.#machine.dispatch(pathAction(write, this.#keys, value));
  }

  #write(write: PathWrite, value?: unknown): void {
    const { error } = this.state;
    const load = this.#load;
    if (!load && !error) return this.#dispatch(write, value);
    // The value is newer than the load in flight, or than the one that failed.
    together(() => {
      this.#dispatch(write, value);
      load?.abort();
      if (load || this.state.error === error) this.#end("readSuccess");
    });
  }

  #show(value: unknown): void {
    const { onRead } = this.#handlers;
    try {
      this.#holder.show((onRead ? onRead(value) : value) as Shown);
      if (!this.#unreadable) return;
      this.#unreadable = undefined;
      this.#holder.status("readSuccess");
    } catch (error) {
      // The store has changed all the same, and its other paths must still follow.
      this.#unreadable = { error };
      this.#holder.status("readError", error);
    }
    // Either status ends `loading`, but a load in flight goes on.
    if (this.#load) this.#holder.status("readStart");
  }

  override read(): Promise<Shown> {
    return this.#unreadable ? Promise.reject(this.#unreadable.error) : this.#holder.read();
  }

  /** As `set`. */
  override setData(value: Shown | ((data: Shown) => Shown)): void {
    this.set(value as unknown as Stored);
  }

  /** Aborts the `load` in flight. */
  override cancel(): void {
    if (!this.#load) return;
    this.#load.abort();
    this.#end("readCancel");
  }

  /** Stores the value that the store began with here. */
  override resetState(): void {
    const initial = getIn(this.#machine.definition.initial, this.#keys);
    if (Object.is(initial, this.#stored) && !this.#load && !this.state.error) return;
    this.#write(initial === undefined ? "delete" : "set", initial);
  }

  override resetMethod(): void {
    this.#load = undefined;
  }

  override get initialState(): InitialState<Shown> {
    return stateWithin(parentOf(this)!.initialState!.data, this.queryValue) as InitialState<Shown>;
  }

  override get baseTags(): string {
    return MIRROR_TAG;
  }

  override createChildMethod(): Source {
    throw new HeadwaterError("INVALID_PATH", this.id, "a path takes no query; use store.at");
  }
}
