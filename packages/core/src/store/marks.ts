// What a provider can say about how the Redux store shows it.
import type { Cell } from "../engine/model";
import { featureState } from "../engine/shared";
import type { State } from "../engine/state";

/** The base tag of a child that shows part of its parent's data. The Redux store leaves it out. */
export const MIRROR_TAG = "headwater:mirror";

export const isMirror = (cell: Cell): boolean => cell.tags.includes(MIRROR_TAG);

/** An app's own action. */
export interface NamedAction {
  readonly type: string;
}

/** The action that led to a state, where an addon has named one. */
export const namedActions = (): WeakMap<State, NamedAction> =>
  featureState("namedActions", () => new WeakMap());
