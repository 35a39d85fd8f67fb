import type { Action } from "../store/action";
import { getIn, type Keys, REMOVE, setIn } from "./keys";

/** `default` writes only where nothing is, and doesn't count as a change worth saving. */
export type PathWrite = "set" | "delete" | "default";

interface PathAction extends Action {
  meta: { write: PathWrite; path: Keys };
}

/** Such as `{ type: "@set/ui.open", payload: true, meta: { write: "set", path: ["ui", "open"] } }`. */
export const pathAction = (write: PathWrite, path: Keys, payload?: unknown): PathAction => ({
  type: `@${write}/${path.join(".")}`,
  payload,
  meta: { write, path },
});

/** What a path's action asks for, or `undefined` for any other action. */
export function writeOf(action: Action): PathAction["meta"] | undefined {
  const { meta } = action as Partial<PathAction>;
  return meta?.write && action.type.startsWith(`@${meta.write}/`) ? meta : undefined;
}

export function applyWrite(state: unknown, action: Action, id: string): unknown {
  const { write, path } = writeOf(action)!;
  if (write === "default" && getIn(state, path) !== undefined) return state;
  return setIn(state, path, write === "delete" ? REMOVE : action.payload, id);
}
