import { idsOnPage, KINDS } from "./app";

/** `mayDouble` are the writes that a provider's first fetch may have included already. */
function checkNames({ verdict }, check, node, names, writes, mayDouble = () => false) {
  const timesOf = (write) => names.filter((name) => name === write.name).length;
  for (const write of writes) {
    const times = timesOf(write);
    verdict.check(check, times === 1 || (times === 2 && mayDouble(write)), node);
  }
  const isKnown = names.every((name) => writes.some((write) => write.name === name));
  verdict.check("7, a failed write is taken back", isKnown, node);
}

function checkRecord(world, node, { id, votes }) {
  checkNames(world, "7, a record shows each vote once", node, votes, world.standing("vote", id));
}

function checkList(world, node, { kind, page, rows, notes }) {
  const ids = (KINDS[kind] ?? idsOnPage(page)).filter((id) => !world.standing("delete", id).length);
  const isExact = `${rows.map(({ id }) => id)}` === `${ids}`;
  world.verdict.check("7, a list lacks just the rows that edit.remove took", isExact, node);
  for (const row of rows) checkRecord(world, node, row);
  if (!notes) return;
  const names = notes.map((note) => note.replace(` ${kind}`, ""));
  const mayDouble = ({ blank }) => blank.includes(`list ${kind}`);
  const check = "7, edit.each shows once in every list";
  checkNames(world, check, node, names, world.standing("note"), mayDouble);
}

/** What a provider shows, to a subscriber or between tasks. */
export function checkShown(world, node, data) {
  if (!data) return;
  if (!node.id) return [data].flat().forEach((list) => checkList(world, node, list));
  checkRecord(world, node, data);
  world.verdict.check("7, removes empties a provider", !world.removed.has(node.id), node);
}

export function checkRequest({ verdict, isCalm, removed, pending }, source, query) {
  const subject = `${source} ${Object.values(query)}`;
  if (pending.length || isCalm) verdict.check("3, confirm spares a request", !isCalm, subject);
  if (source === "detail") {
    verdict.check("3, what was removed isn't fetched", !removed.has(query.id), subject);
  }
}

/** Once the server has answered everything, what counts as fresh must be what the server has. */
export function checkEnd(world, node, { state, meta }) {
  const { verdict, server } = world;
  verdict.check("4, nothing is left loading", !state.loading && !meta.pendingWrites, node);
  const isGone = node.id && world.standing("delete", node.id).length;
  if (meta.subscribers && !isGone) verdict.check("1, no clean is lost", !meta.stale, node);
  if (meta.stale) return;
  const text = (data) =>
    JSON.stringify(data, (key, value) => (/votes|notes/.test(key) ? value.toSorted() : value));
  for (const data of [state.data].flat()) {
    const source = node.id ? "detail" : data.kind ? "list" : "page";
    const isSame = text(data) === text(server.dataOf(source, data));
    verdict.check("1, what is cached is what the server has", isSame, node);
  }
}
