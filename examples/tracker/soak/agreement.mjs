import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { providers } from "@headwater/core";

const PAGE = 50;
const PATIENCE = 20_000;
/** A long run has an edit fail six or seven times in a row, and the outbox's waits double to 30 s. */
const OUTBOX_PATIENCE = 100_000;

/** Repeats a check until it passes, since events and answers may be on their way. */
async function eventually(check, patience = PATIENCE) {
  const deadline = performance.now() + patience;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (performance.now() > deadline) throw error;
      await sleep(20);
    }
  }
}

/** Waits for the outbox to empty through the faults, then ends them. Only what failed is cleaned. */
export async function comeToRest({ edits, connection }, backend) {
  await eventually(
    () => assert.deepEqual(edits.pending.state.data, [], "edits are unsent"),
    OUTBOX_PATIENCE,
  );
  await backend.call("setFaultRate", 0);
  await eventually(async () => {
    assert.equal((await connection.read()).status, "open");
    assert.deepEqual(await backend.call("unfinished"), ["GET /api/changes"]);
    assert.deepEqual(idsOf(providers.elements.filter(({ state }) => state.loading)), []);
  });
  // The visitor's "Try again". A selector that failed by its source follows that source.
  for (const provider of providers.getByTag("server-data").elements) {
    if (provider.state.error) provider.cleanCache();
  }
}

const idsOf = (list) => list.map(({ id }) => id);

function fits(issue, { title = "", ...fields }) {
  const text = `#${issue.id} ${issue.title}`.toLowerCase();
  return (
    text.includes(title.trim()) &&
    Object.entries(fields).every(([at, value]) => value === undefined || issue[at] === value)
  );
}

/** Checks what is on show, and all that is cached, against the server. */
export async function assertAgreement(app, backend, visitor) {
  const { edits, issueDetail, issueFeed, issueRows, statusCounts } = app;
  assert.deepEqual(await backend.call("takeApplied"), visitor.made.splice(0));
  const refusals = edits.failed.state.data;
  assert.deepEqual(
    refusals.map(({ error }) => error.status),
    Array(visitor.refused).fill(422),
  );
  visitor.refused = 0;
  for (const { id } of refusals) await edits.discard(id);

  const { issues, users } = await backend.call("truth");
  const issueWith = (id) => issues.find((issue) => issue.id === id);
  await eventually(() => {
    const { query, filters, selected } = visitor;
    const pages = issueFeed.query(query).state.data;
    const rows = issues
      .filter((issue) => fits(issue, filters))
      .slice(0, pages.length * PAGE)
      .map((issue) => ({
        ...summaryOf(issue),
        assignee: users.find(({ id }) => id === issue.assigneeId),
        isAssigneeLoading: false,
      }));
    const counts = { open: 0, "in-progress": 0, done: 0 };
    for (const { status } of rows) counts[status]++;
    const shown = (data) => ({ data, error: null, loading: false, loaded: true });
    const { data, ...status } = issueRows.query(query).state;
    // A row has a description and the like only if the entity has learnt of them.
    const bare = data?.map(summaryOf);
    assert.deepEqual({ ...status, data: bare }, shown(rows));
    assert.deepEqual({ ...statusCounts.query(query).state }, shown(counts));
    assert.deepEqual({ ...issueDetail(selected).state }, shown(issueWith(selected)));

    for (const { id, state, meta } of providers.getByTag("server-data").elements) {
      if (meta.stale || !id.startsWith("api /issues")) continue;
      for (const copy of state.data?.items ?? [state.data ?? []].flat()) {
        assert.deepEqual(copy, pick(issueWith(copy.id), Object.keys(copy)));
      }
    }
  });
}

const summaryOf = ({ description, comments, attachments, ...summary }) => summary;

const pick = (issue, fields) => Object.fromEntries(fields.map((field) => [field, issue[field]]));
