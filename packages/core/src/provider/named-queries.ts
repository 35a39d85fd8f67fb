import { cellOf, extraOf } from "../engine/cell";
import type { Cell, NamedQuery } from "../engine/model";
import { touch } from "../engine/release";
import { engine, tellPlugins } from "../engine/shared";
import type { Source } from "../engine/source";
import { define, type Dictionary } from "../values/plain";
import { ownOptions } from "./options";

/** Keeps a child from ever being released, because it holds something that can't be rebuilt. */
export function pinCell(cell: Cell): void {
  extraOf(cell).pinned = true;
  touch(cell);
}

export function setParser(cell: Cell, parse: unknown): void {
  if (cell.options.parse !== parse) ownOptions(cell).parse = parse;
}

function bind(cell: Cell, queries: Dictionary, name: string): void {
  define(queries, name, (value: unknown): Source => {
    const { method, parse } = cell.methods![name]!;
    const child = cell.provider.query(method(value) as object);
    if (parse && child !== cell.provider) setParser(cellOf(child), parse);
    return child;
  });
}

/** The cell's named queries as functions that return its children. */
export function boundQueries(cell: Cell): Dictionary {
  const extra = extraOf(cell);
  if (!extra.queries) {
    extra.queries = {};
    for (const name of Object.keys(cell.methods ?? {})) bind(cell, extra.queries, name);
  }
  return extra.queries;
}

export function addNamedQuery(cell: Cell, name: string, query: NamedQuery): void {
  cell.methods = { ...cell.methods, [name]: query };
  if (cell.extra?.queries) bind(cell, cell.extra.queries, name);
  // What a constructor adds, it would add again.
  if (engine.birth?.cell === cell) return;
  if (cell.parent) pinCell(cell);
  tellPlugins(cell.scope, "configured", cell.provider);
}
