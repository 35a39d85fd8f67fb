import { write } from "@headwater/core";
import { RECORD_IN } from "./graph";
import { REFUSAL } from "./server";

/** When the server takes a write in, if it does. */
const FATES = ["refused", "at once", "refused", "with its reply"];

function start(world, n, { rowsIn = [], votesIn, places }, optimistic) {
  const { model, server, graph, clock, verdict } = world;
  const fate = FATES[n % FATES.length];
  const record = {
    name: `w${clock.stamp()}`,
    status: "pending",
    settledAt: Infinity,
    rowsIn,
    votesIn,
    places,
    blank: rowsIn.filter((leaf) => !world.peek(graph.named[leaf])?.state.loaded),
    cleans: n % 5 ? [] : [graph.origins[n % graph.origins.length].name],
  };
  world.note(() => `${record.name} edits ${votesIn ? `record ${votesIn}` : rowsIn}: ${fate}`);
  model.writes.push(record);
  world.observeCleans();

  const apply = () => world.model === model && server.applied.push(record);
  const action = () =>
    new Promise((resolve, reject) => {
      if (fate === "at once") apply();
      world.unanswered.push(() => {
        if (fate === "with its reply") apply();
        if (fate === "refused") reject(REFUSAL);
        else resolve();
      });
    });
  write(action, {
    name: record.name,
    scope: world.scope,
    cleans: record.cleans.map((leaf) => graph.named[leaf].provider),
    queue: n % 7 ? undefined : "queue",
    optimistic: (edit) => optimistic(edit, record.name),
  }).catch((error) => {
    const expected = error === REFUSAL || world.model !== model;
    verdict.check("10, a write fails only as its action does", expected, error);
  });
}

/** A write that adds a row to each of these origins. */
export function addRows(world, nodes, n) {
  const rowsIn = nodes.map(({ name }) => name);
  start(world, n, { rowsIn, places: rowsIn }, (edit, name) => {
    for (const { provider } of nodes)
      edit(provider, (fact) => ({ ...fact, rows: [...fact.rows, name] }));
  });
}

/** A write that adds a vote to a record, wherever it is. */
export function addVote(world, { id, provider }, n) {
  const places = Object.keys(RECORD_IN).filter((leaf) => RECORD_IN[leaf] === id);
  start(world, n, { votesIn: id, places }, (edit, name) =>
    edit(provider, (record) => ({ ...record, votes: [...record.votes, name] })),
  );
}
