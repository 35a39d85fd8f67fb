import type { Cell } from "../engine/model";
import { featureState } from "../engine/shared";

/** For each child of a `batch`: if its last request failed as a whole, a token of that request. */
export const failedBatches = (): WeakMap<Cell, object> =>
  featureState("failedBatches", () => new WeakMap());
