import type { Action } from "./action";
import type { Middleware } from "./middleware";

/** The options of `logger`. */
export interface LoggerOptions {
  /** Prints only the actions for which it returns true. */
  filter?(action: Action, storeId: string): boolean;
  /** Default: the global console. */
  console?: Pick<Console, "groupCollapsed" | "groupEnd" | "log">;
}

/** Middleware that prints each action, when it came, how long it took, and the state around it. */
export const logger =
  ({ filter, console: out = console }: LoggerOptions = {}): Middleware =>
  ({ id, getState }) =>
  (next) =>
  (given) => {
    const action = typeof given === "function" ? { type: "(function)" } : (given as Action);
    if (typeof action?.type !== "string" || filter?.(action, id) === false) return next(given);
    const before = getState();
    const clock = new Date().toTimeString().slice(0, 8);
    const start = performance.now();
    let failure: [unknown] | undefined;
    try {
      return next(given);
    } catch (error) {
      failure = [error];
      throw error;
    } finally {
      const ms = (performance.now() - start).toFixed(2);
      // As an argument, so that a `%` in an action's type isn't taken for a format.
      out.groupCollapsed("%s", `${id} ${action.type} at ${clock} in ${ms} ms`);
      out.log("before", before);
      out.log("action", given);
      if (failure) out.log("error", ...failure);
      out.log("after", getState());
      out.groupEnd();
    }
  };
