import { cellOf } from "../engine/cell";
import type { Cell, ScopeState } from "../engine/model";
import { attach, scopeFeature } from "../engine/shared";
import type { Fetcher } from "../provider/origin";
import { pinCell } from "../provider/named-queries";
import { readArguments } from "../provider/read-arguments";

const mocksOf = (scope: ScopeState): Map<Cell, Fetcher<unknown>> =>
  scopeFeature(scope, "mocks", () => {
    const mocks = new Map<Cell, Fetcher<unknown>>();
    attach(scope, {
      read(provider, next) {
        const cell = cellOf(provider);
        for (let at: Cell | undefined = cell; at; at = at.parent) {
          const fetcher = mocks.get(at);
          if (fetcher) return fetcher(readArguments(cell));
        }
        return next();
      },
    });
    return mocks;
  });

/** Has `cell` and its descendants read through `fetcher`. Returns a function that undoes that. */
export function mock(cell: Cell, fetcher: Fetcher<unknown>): () => void {
  const mocks = mocksOf(cell.scope);
  const clean = (): void => cell.provider.cleanCache({ force: true });
  mocks.set(cell, fetcher);
  pinCell(cell);
  // What was read before must not stand in for the mock.
  if (cell.cache || cell.children) clean();
  return () => {
    if (mocks.get(cell) === fetcher && mocks.delete(cell)) clean();
  };
}
