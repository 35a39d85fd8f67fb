import { type Change, isAbortError, type PluginProvider } from "@headwater/core";
import { describeError } from "../model/value-text";
import type { Load } from "./timeline";

interface Flight {
  readonly load: Load;
  readonly began: number;
  /** Its promise is being followed. Otherwise another plugin holds it, or answered it. */
  followed: boolean;
}

function end({ load, began }: Flight, outcome: Load["outcome"], error?: unknown): void {
  load.outcome = outcome;
  load.ms = performance.now() - began;
  if (outcome === "failed") load.error = describeError(error);
}

/**
 * Follows runs to their end. Runs of one provider may overlap, and a change of state doesn't say
 * whose it is, so each is followed by its own promise where that can be had.
 */
export class Loads {
  readonly #flights = new WeakMap<PluginProvider, Flight[]>();
  /** The run that has just given its data, which `parse` may yet refuse. */
  readonly #answered = new WeakMap<PluginProvider, Flight>();
  readonly #onEnd: () => void;

  constructor(onEnd: () => void) {
    this.#onEnd = onEnd;
  }

  #open(provider: PluginProvider): Flight[] {
    return (this.#flights.get(provider) ?? []).filter(({ load }) => load.outcome === "loading");
  }

  begin(provider: PluginProvider): Load {
    for (const flight of this.#open(provider)) if (!flight.followed) end(flight, "cancelled");
    const load: Load = { at: Date.now(), outcome: "loading" };
    const flight = { load, began: performance.now(), followed: false };
    this.#flights.set(provider, [...this.#open(provider), flight]);
    this.#answered.delete(provider);
    return load;
  }

  /** A plugin's `read`. The engine gets the origin's own promise, so no timing changes. */
  follow(provider: PluginProvider, next: () => unknown): unknown {
    const flight = this.#open(provider).find(({ followed }) => !followed);
    if (!flight) return next();
    const result = Promise.resolve(next());
    flight.followed = true;
    const settle = (outcome: Load["outcome"], error?: unknown): void => {
      if (flight.load.outcome !== "loading") return;
      end(flight, outcome, error);
      if (outcome === "loaded") this.#answered.set(provider, flight);
      this.#onEnd();
    };
    result.then(
      () => settle("loaded"),
      (error) => settle(isAbortError(error) ? "cancelled" : "failed", error),
    );
    return result;
  }

  changed(provider: PluginProvider, change: Change, payload: unknown): void {
    const open = this.#open(provider);
    const unfollowed = open.find(({ followed }) => !followed);
    const answered = this.#answered.get(provider);
    if (change === "readCancel") this.cancel(provider);
    else if (change === "readError") {
      const flight = answered ?? unfollowed;
      if (flight) end(flight, "failed", payload);
    } else if (change === "readSuccess" || change === "setData") {
      if (unfollowed && !answered) end(unfollowed, "loaded");
    } else return;
    this.#answered.delete(provider);
  }

  cancel(provider: PluginProvider): void {
    for (const flight of this.#open(provider)) end(flight, "cancelled");
  }
}
