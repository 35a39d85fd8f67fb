import type { ScopeState } from "../engine/model";
import { share } from "../values/share";

/** Which part of the data a component shows, and when that counts as changed. */
export interface SelectOptions<Data = unknown, Selected = Data> {
  /** Shows a part of the data. It isn't called while the data is `undefined`. */
  select?: ((data: Data) => Selected) | undefined;
  /** While it returns true, the old value stays. By default, selections are compared by content. */
  equals?: ((a: Selected | undefined, b: Selected | undefined) => boolean) | undefined;
}

type Selection = (data: unknown, options: SelectOptions<never, unknown>) => unknown;

/** Makes a function that selects from one provider's data, and gives its last result if it can. */
export function createSelection(scope: ScopeState): Selection {
  let input: unknown;
  let selector: unknown;
  let output: unknown;
  let resets: number | undefined;
  return (data, { select, equals }) => {
    // No comparison may keep what was shown before a logout.
    const hasOutput = resets === scope.resets;
    if (hasOutput && input === data && selector === select) return output;
    const next = select && data !== undefined ? select(data as never) : data;
    const isSame =
      hasOutput &&
      output !== next &&
      (equals ? equals(output, next) : select && share(output, next) === output);
    input = data;
    selector = select;
    resets = scope.resets;
    return isSame ? output : (output = next);
  };
}

/** `last` if each of `next`'s fields is the same in it, and otherwise `next`. */
export function unlessSame<Fields extends object>(last: Fields | undefined, next: Fields): Fields {
  for (const field in next) if (!last || !Object.is(next[field], last[field])) return next;
  return last!;
}
