import { type Check, demand, type Trial } from "./trial";

/** What an origin must do for its children to be right. */
export const queryChecks: Check[] = [
  {
    name: "queries: equal queries give one child, and others another",
    async run(trial: Trial): Promise<void> {
      const copy = { ...(trial.subject.queries[0] as object) };
      const cure = "getChildQueryMethod must be pure, and keep the whole query";
      demand(trial.root.query(copy) === trial.first(), `one query gave two children; ${cure}`);
      demand(trial.first() !== trial.second(), `two queries gave one child; ${cure}`);
    },
  },
  {
    name: "queries: each child reads its own data",
    async run(trial: Trial): Promise<void> {
      const children = [trial.first(), trial.second()];
      const together = await Promise.all(children.map((child) => trial.read(child)));
      demand(together[0] !== together[1], "both queries gave the same data; use this.queryValue");
      for (const [at, child] of children.entries()) {
        child.cleanCache();
        const alone = await trial.read(child);
        demand(alone === together[at], "a child's data depends on what else is being read");
      }
    },
  },
  {
    name: "queries: cleaning the root reaches its children",
    async run(trial: Trial): Promise<void> {
      const before = await trial.read(trial.first());
      await trial.change();
      trial.root.cleanCache();
      demand((await trial.read(trial.first())) !== before, "the child gave its old data");
    },
  },
  {
    name: "queries: cleaning a child leaves its sibling cached",
    async run(trial: Trial): Promise<void> {
      await trial.read(trial.second());
      const { requests } = trial;
      trial.first().cleanCache();
      await trial.read(trial.second());
      demand(trial.requests === requests, "the sibling fetched again");
    },
  },
];
