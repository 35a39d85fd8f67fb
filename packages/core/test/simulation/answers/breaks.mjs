// Faults for `npm run simulate -- --writes --breaks`. See `../breaks.mjs`.
export const BREAKS = [
  {
    guarantee: 1,
    name: "confirm spares a provider that was cleaned or fetched during the write",
    file: "writes/confirmation.ts",
    from: 'return cell.status === "fresh" && this.#isUndisturbed(cell);',
    to: "return true;",
  },
  {
    guarantee: 3,
    name: "what confirm edits is cleaned all the same",
    file: "writes/settle.ts",
    from: "spared?.size ?",
    to: "false ?",
  },
  {
    guarantee: 3,
    name: "what a write removes isn't left idle",
    file: "writes/settle.ts",
    from: "() => leaveIdle(cell)",
    to: "() => (leaveIdle(cell), cell.provider.cleanCache())",
  },
  {
    guarantee: 7,
    name: "a record's optimistic edit is applied over the answer",
    file: "entities/entry.ts",
    from: "if (!this.edits.some(isAnswered)) return;",
    to: "return;",
  },
  {
    guarantee: 7,
    name: "edit.each misses a child that loads during the write",
    file: "writes/scope-writes.ts",
    from: "family.cover(cell, isFetched);",
    to: "void family;",
  },
  {
    guarantee: 7,
    name: "a fetch from before edit.remove brings the row back",
    file: "entities/entry.ts",
    from: "order < removed.at",
    to: "false",
  },
  {
    guarantee: 7,
    name: "an answer fills a provider that another write has removed",
    file: "writes/confirmation.ts",
    from: "if (isOvertaken && !cell.state.loaded) return;",
    to: "",
  },
];
