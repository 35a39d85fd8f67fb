import { catchDependency, origin, select, Selector } from "@headwater/core";
import { LEAVES } from "./schedules";

/**
 * Builds the providers of a schedule. Every one's data is `{ facts }`: the answers of the origins
 * behind it, each saying where and when it was fetched.
 */
export function buildGraph(selectors, fetch) {
  const roots = {};
  const nodes = LEAVES.map((name) => {
    const [root, n] = name.split("/");
    roots[root] ??= origin(
      (args) => fetch(args.query.n ? `${root}/${args.query.n}` : root, args),
      // No sharing, so that an answer is known by its identity.
      { id: root, share: false },
    );
    return n ? roots[root].query({ n }) : roots[root];
  });

  selectors.forEach(({ kind, rounds, branches, catches, cacheTime }, number) => {
    const earlier = [...nodes];
    const join = (results) => ({ facts: results.flat().flatMap((result) => result.facts) });
    // A branching selector's later dependencies vary with what the earlier ones gave.
    const pick = (round, results) => {
      const shift = branches ? (join(results).facts[0]?.at ?? 0) : 0;
      return round.map((at) => earlier[(at + shift) % earlier.length]);
    };
    const nothing = () => ({ facts: [] });
    const options = { id: `s${number}`, cacheTime, share: false };

    if (kind === "Selector") {
      const steps = rounds.map((round) => (_query, ...results) => {
        const picked = pick(round, results);
        return catches ? catchDependency(picked, nothing) : picked;
      });
      nodes.push(new Selector(...steps, (_query, ...results) => join(results), options));
      return;
    }
    const compute = async ({ get }) => {
      const results = [];
      for (const round of rounds) {
        const picked = pick(round, results);
        const each = () => Promise.all(picked.map((node) => get(node).catch(nothing)));
        results.push(await (catches ? each() : get(picked)));
      }
      return join(results);
    };
    nodes.push(select(compute, options));
  });
  return nodes;
}
