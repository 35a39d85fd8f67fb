import { cellIn, cellOf, isProvider } from "../engine/cell";
import { throttled } from "../engine/clean";
import type { Cell } from "../engine/model";
import { engine } from "../engine/shared";
import type { CleanOptions } from "../engine/source";
import { pass } from "../engine/wave";
import { Provider } from "../provider/provider";
import { Derivation } from "./derivation";

/** Whether `options.except` names this cell or one of its ancestors. */
export function isExcepted(cell: Cell | undefined, options: CleanOptions | undefined): boolean {
  if (!cell || !options?.except) return false;
  const named = options.except.some((p) => isProvider(p) && cellIn(cell.scope, cellOf(p)) === cell);
  return named || isExcepted(cell.parent, options);
}

const cleanSource = (source: Cell, options: CleanOptions | undefined): void =>
  source.provider.cleanDependenciesCache(options);

function cleanSources(cell: Cell, options: CleanOptions | undefined): void {
  // Once for each selector: a ladder of diamonds has exponentially many paths, and a cycle no end.
  const visited = (engine.wave!.visited ??= new Set());
  if (visited.has(cell)) return;
  visited.add(cell);
  for (const source of [...cell.derivation!.sources.keys()]) {
    if (!isExcepted(source, options)) pass(undefined, source, cleanSource, options);
  }
}

/** What every kind of selector has in common. */
export class DerivedProvider extends Provider {
  "~derive"(cell: Cell): void {
    new Derivation(cell);
  }

  override get baseTags(): string {
    return "selector";
  }

  override cleanDependenciesCache(options?: CleanOptions): void {
    throttled(cellOf(this), "sources", cleanSources, options);
  }
}
