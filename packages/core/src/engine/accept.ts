import { report } from "../values/errors";
import { share } from "../values/share";
import type { Cell } from "./model";

/** Set on a class, to itself, when its instances share by default. A subclass doesn't inherit it. */
export const SHARES: unique symbol = /* @__PURE__ */ Symbol.for("headwater.shares");

/** `data`, keeping the identity of its parts that the cell already shows. */
export function shared(cell: Cell, data: unknown): unknown {
  if (typeof cell.value !== "object") return data;
  const kind = cell.provider.constructor as { [SHARES]?: unknown };
  return (cell.options.share ?? kind[SHARES] === kind) ? share(cell.value, data) : data;
}

/** Confirms data whose fetch began at `startedAt`, and returns what to show for it. */
export function accept(cell: Cell, data: unknown, startedAt: number, fetchedOn?: number): unknown {
  for (const plugin of cell.scope.plugins) {
    try {
      if (plugin.incoming) data = plugin.incoming(cell.provider, data, startedAt, fetchedOn);
    } catch (error) {
      report(error);
    }
  }
  cell.value = shared(cell, cell.overlay ? cell.overlay.confirm(data, startedAt) : data);
  cell.updatedAt = fetchedOn ?? Date.now();
  return cell.value;
}

/** Starts the `cacheTime` countdown from the cell's last update. */
export function startCountdown(cell: Cell): void {
  const cacheTime = Number(cell.options.cacheTime);
  cell.expiresAt = cacheTime > 0 ? cell.updatedAt + cacheTime : undefined;
}
