import {
  addPlugin,
  type Context,
  createScope,
  defaultScope,
  type Scope,
  type Source,
} from "@headwater/core";
import type { HeldRequest, Queryable, Subject } from "./subject";

/** One rule for origins. `needs` is the member of the subject without which it can't be tried. */
export interface Check {
  name: string;
  needs?: "hold" | "fail" | "contexts";
  run(trial: Trial): Promise<void>;
}

/** Fails the check with `problem` unless the condition holds. */
export function demand(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new Error(problem);
}

/** Data as text, for comparing it and for noticing that it was changed in place. */
export function print(data: unknown): string {
  const text = JSON.stringify(data, (_key, value: unknown) => {
    if (typeof value === "bigint") return `${value}n`;
    return value instanceof Map || value instanceof Set ? [...value] : value;
  });
  return `${text}`;
}

/** What a promise rejects with, or `undefined` if it resolves. */
export const failureOf = (promise: Promise<unknown>): Promise<{ reason: unknown } | undefined> =>
  promise.then(
    () => undefined,
    (reason: unknown) => ({ reason }),
  );

/** One check's use of one subject. It undoes all that the check set up. */
export class Trial {
  readonly root: Queryable<unknown>;
  #reads = 0;
  readonly #undo: (() => unknown)[] = [];

  constructor(
    readonly subject: Subject<unknown>,
    readonly timeout: number,
  ) {
    this.root = subject.provider;
    this.atEnd(
      addPlugin({
        read: (provider, next) => {
          let root = provider;
          while (root.parent) root = root.parent;
          if (root.id === this.root.id) this.#reads++;
          return next();
        },
      }),
    );
  }

  get requests(): number {
    return this.subject.requests?.() ?? this.#reads;
  }

  /** The child for the first query, under the root or one of its twins. */
  first(root = this.root): Source {
    return root.query(this.subject.queries[0]);
  }

  second(): Source {
    return this.root.query(this.subject.queries[1]);
  }

  /** Reads, and gives the data as text. */
  async read(provider: Source): Promise<string> {
    return print(await this.wait(provider.read(), "a read never settled"));
  }

  async change(scope = defaultScope): Promise<void> {
    await this.wait(this.subject.change(scope), "change() never settled");
  }

  scope(context?: Context): Scope {
    const scope = createScope({ context: { ...context } });
    this.atEnd(() => scope.dispose());
    return scope;
  }

  /** Calls `start`, and resolves when the request that it makes is being held. */
  async hold(start: () => void): Promise<HeldRequest> {
    const held = this.subject.hold!();
    this.atEnd(() => held.release());
    start();
    await this.wait(held.arrived, "the request never reached the back end");
    return held;
  }

  /** Waits for `value`, and fails the check with `problem` if that takes too long. */
  async wait<Value>(value: Value, problem: string): Promise<Awaited<Value>> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<never>((_resolve, reject) => {
      const fail = (): void => reject(new Error(`${problem} (waited ${this.timeout} ms)`));
      if (this.timeout < 2 ** 31) timer = setTimeout(fail, this.timeout);
    });
    try {
      return await Promise.race([value, late]);
    } finally {
      clearTimeout(timer);
    }
  }

  atEnd(undo: () => unknown): void {
    this.#undo.push(undo);
  }

  async end(): Promise<void> {
    try {
      for (const undo of this.#undo) undo();
    } finally {
      await this.subject.close?.();
    }
  }
}
