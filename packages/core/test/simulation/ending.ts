// What must hold once the schedule is over and the servers have answered everything.
import { defaultScope, sourcesOf } from "@headwater/core";
import { aborting, clean } from "./actions";
import { checkReleased } from "./checks/memory";
import { nextTask } from "./clock";
import { factsOf, THROTTLE } from "./graph";
import { dateOf } from "./model";

async function drain(run) {
  const { worlds, verdict, clock } = run;
  const isBusy = ({ server, unanswered }) => server.open.length || unanswered.length;
  // A listener that one timer calls may set another.
  const isDue = () => [...clock.timers].some(({ due }) => due <= clock.now);
  // A throttle's window must end, and a clean that it deferred opens another, in a child too.
  const pause = run.options.throttled ? 4 * THROTTLE : 0;
  await run.advance(pause);
  if (run.hasReentrant) await nextTask();
  for (let round = 0; (worlds.some(isBusy) || isDue()) && !verdict.fault; round++) {
    if (round > 200) verdict.check("4, all work ends", false, "the servers");
    for (const { server, unanswered } of worlds) {
      for (const reply of unanswered.splice(0)) reply();
      for (const request of server.open) server.answer(request, true);
    }
    await run.rest();
    // The checks look at each `derive`, whose listeners may then take a step.
    if (run.hasReentrant) await nextTask();
    if (!worlds.some(isBusy)) await run.advance(pause);
  }
}

/** A `derive` lets go of a source or a timer only when it is next looked at. */
async function lookUntilStill(run) {
  const { worlds, graph, verdict } = run;
  const requests = () => worlds.reduce((sum, { server }) => sum + server.requests.length, 0);
  for (let before; before !== requests() && !verdict.fault;) {
    before = requests();
    for (const world of worlds) for (const node of graph.derives) void world.peek(node)?.state;
    await drain(run);
  }
}

function checkServed({ verdict, model, reads, subscriptions, resets }, excuses) {
  verdict.check("4, every read settles", !reads.size, [...reads][0]?.node);
  for (const { node, state, cancelled } of subscriptions) {
    verdict.check("4, no subscriber is left loading", !state.loading, node);
    // After three resets in a row have ended its reads, a provider rests until it is cleaned.
    if (node.kind === "record" || (excuses && (state.error || cancelled || resets >= 3))) continue;
    verdict.check("6, every subscriber is served", state.loaded && !state.error, node);
    for (const fact of factsOf(state.data)) {
      const cleanedAt = model.lastClean(fact.leaf);
      if (cleanedAt) verdict.check("1, no clean is lost", dateOf(fact) >= cleanedAt, node);
    }
  }
}

export async function end(run) {
  const { worlds, clock, verdict, options } = run;
  for (const world of worlds) world.note(() => "the servers answer everything");
  await drain(run);
  for (const world of worlds) checkServed(world, true);
  await lookUntilStill(run);
  // One is for release, and one forgets the earlier data that a `derive` might have needed.
  if (!options.throttled) {
    const { size } = clock.timers;
    verdict.check("9, an idle scope has two timers at most", size <= 2 * worlds.length, "them");
  }

  const [world] = worlds;
  const { gcTime, maxEntries } = options;
  if (gcTime) await run.advance(2 * gcTime);
  if (gcTime || maxEntries !== undefined)
    checkReleased(world, defaultScope, gcTime ? 0 : maxEntries);

  // Whatever failed, was cancelled or has been released must still follow its origins.
  const { reentries } = run;
  const roots = world.graph.origins.filter(({ name }) => !name.includes("/"));
  // But a selector that was cancelled, or put to rest, before it read any has none to follow.
  const origins = new Set(world.graph.origins.map((node) => world.peek(node)));
  const follows = (twin) => origins.has(twin) || sourcesOf(twin).some(follows);
  const unstarted = world.graph.derived.filter(
    (node) => world.peek(node) && !follows(world.peek(node)),
  );
  clean(world, ...roots, ...(world.model.cancels.length || world.resets >= 3 ? unstarted : []));
  await drain(run);
  checkServed(world, run.reentries > reentries);
}

/** Disposes of the scopes, which must leave nothing behind. */
export async function dispose(run) {
  for (const world of run.worlds) {
    world.forgetHistory();
    aborting(world, () => world.scope.dispose());
  }
  await nextTask();
  run.verdict.check("9, disposal stops every timer", !run.clock.timers.size, "a scope");
}
