import { contextOf, Provider, signalOf } from "@headwater/core";
import { checkOrigin } from "@headwater/core/testing";
import { setImmediate } from "node:timers/promises";

/** A service with every control that a subject can offer. */
export function backEnd() {
  const rows = { a: { n: 1 }, b: { n: 2 } };
  let requests = 0;
  let failing = false;
  let gate;
  return {
    rows,
    async get(key, { signal, user } = {}) {
      requests++;
      if (failing) throw new Error("down");
      const answer = { ...rows[key], user };
      const held = gate;
      gate = undefined;
      await held?.(signal);
      signal?.throwIfAborted();
      return answer;
    },
    controls: {
      queries: [{ key: "a" }, { key: "b" }],
      contexts: [{ user: "user-1" }, { user: "user-2" }],
      change: () => rows.a.n++,
      requests: () => requests,
      fail: () => ((failing = true), () => (failing = false)),
      hold() {
        const held = {};
        const released = new Promise((resolve) => (held.release = resolve));
        held.aborted = new Promise((abort) => {
          held.arrived = new Promise((arrive) => {
            gate = (signal) => (signal?.addEventListener("abort", abort), arrive(), released);
          });
        });
        return held;
      },
    },
  };
}

export class Sound extends Provider {
  get settings() {
    return { signal: signalOf(this), user: contextOf(this).user };
  }
  readMethod() {
    return this.options.api.get(this.queryValue.key, this.settings);
  }
}

export const withRead = (readMethod) =>
  class extends Sound {
    readMethod() {
      return readMethod(this, () => super.readMethod());
    }
  };

/** Runs the fake clock until `promise` settles, and gives its value or its reason. */
export async function outcomeOf(promise) {
  let settled;
  const outcome = promise.catch((reason) => reason).finally(() => (settled = true));
  while ((await setImmediate(), !settled)) {
    if (!jest.getTimerCount()) throw new Error("It waits for nothing");
    jest.advanceTimersToNextTimer();
  }
  return outcome;
}

/** Checks the class that `define` makes. It is made anew for each check, with its closure. */
export function check(define, extra = {}) {
  const setup = ({ id }) => {
    const api = backEnd();
    const provider = new (define())({ id, api });
    return { ...api.controls, provider, ...(extra.call?.(null, api, provider) ?? extra) };
  };
  return outcomeOf(checkOrigin(setup));
}
