// Guarantees 3, 4 and 6: which requests may begin, stay open and be aborted.

const readsOf = ({ reads }, wanted) => [...reads].filter(({ node }) => wanted(node));

function checkNeeded(world, request) {
  const { model, server, verdict, graph, options } = world;
  const { leaf, at } = request;
  const last = server.requests.findLast((other) => other.leaf === leaf && other !== request);
  if (!last || options.uncached === leaf[0]) return;
  const { cacheTime } = graph.named[leaf];
  // A run that began before a `setData` may make its request after it.
  const setAt = model.setWhileLoading[leaf];
  const outranked = server.requests.find((other) => other.leaf === leaf && other.at > setAt);
  const setLapsed = cacheTime && last === outranked && at >= setAt + cacheTime;
  // Its answer is then discarded, so it doesn't serve a clean that came after the `setData`.
  const setCleaned = last === outranked && model.lastClean(leaf) > setAt;
  // An answer that is discarded under a write doesn't start the countdown again.
  const lapsed = cacheTime && (at >= last.endedAt + cacheTime || model.wasEdited(leaf, last.since));
  // A snapshot may have brought data with an older date than the last answer's.
  const since = Math.min(last.endedAt, world.peek(graph.named[leaf])?.meta.updatedAt ?? Infinity);
  const isOld = options.aging === leaf[0] && at >= since + options.staleTime;
  const needed =
    isOld ||
    setLapsed ||
    setCleaned ||
    last.since < Math.max(model.lastClean(leaf), model.since, model.excused[leaf] ?? 0) ||
    (last.outcome === "answered" ? lapsed : last.outcome);
  verdict.check("3, a request is repeated only for a reason", needed, leaf);
}

function checkNoPile(world, { leaf }) {
  const { model, server, graph, verdict, options } = world;
  const open = server.open.filter((other) => other.leaf === leaf).length;
  if (
    open < 2 ||
    world.isDeaf(leaf) ||
    options.uncached === leaf[0] ||
    model.wasOverdue(model.busySince)
  )
    return;
  const node = graph.named[leaf];
  // The oldest, the newest, one for each caller, and the same two for each selector at work.
  const callers = readsOf(world, ({ behind }) => behind.has(node)).length + model.forgotten;
  // Runs are dropped as the newest begins, which may be before a `setData` of the same task.
  const atWork = (s) =>
    world.peek(s)?.meta.stale || model.setWhileLoading[s.name] >= model.restedAt;
  const selectors = graph.derived.filter((s) => s.behind.has(node) && atWork(s));
  verdict.check("4, requests don't pile up", open <= 2 + callers + 2 * selectors.length, leaf);
}

/** A request has just begun. */
export function checkRequest(world, request) {
  checkNeeded(world, request);
  checkNoPile(world, request);
}

/** An open request's signal has aborted. */
export function checkAbort(world, request) {
  const { model, server, clock, verdict, subscriptions } = world;
  const { leaf, at } = request;
  if (world.aborting) return;
  const node = world.graph.named[leaf];
  if (clock.firing) {
    const wanted =
      subscriptions.some((each) => each.node === node) ||
      readsOf(world, (each) => each === node).length;
    if (at > model.lastClean(leaf)) {
      verdict.check("6, a request is abandoned only when nobody wants it", !wanted, leaf);
    }
    return;
  }
  const overtaken = at < Math.max(model.lastClean(leaf), model.excused[leaf] ?? 0);
  verdict.check("6, within a task only an overtaken request is aborted", overtaken, leaf);
  // One that has just been answered is still the engine's oldest, for a few microtasks.
  const since = Math.min(at, model.restedAt);
  const older = server.requests.some((r) => r.leaf === leaf && r.at < at && r.endedAt >= since);
  verdict.check("4, the oldest request is left to finish", older, leaf);
}
