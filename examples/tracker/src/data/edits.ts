// Changes to an issue's fields. They go through an outbox, so they can be made offline.
import { indexedDb, outbox, type OutboxHandler } from "@headwater/persist";
import { api, reasonFor } from "./api";
import { issueEntity, listsFilteredBy } from "./issues";
import type { IssueChanges } from "./model";
import { session } from "./session";

export interface IssueEdit {
  id: number;
  changes: IssueChanges;
}

/** The outbox keeps a failure's message, so make that the API's own explanation. */
function rethrowWithReason(error: Error): never {
  error.message = reasonFor(error);
  throw error;
}

const change = {
  optimistic: (edit, { id, changes }) =>
    edit(issueEntity.byId(id), (issue) => ({ ...issue, ...changes })),
  action: ({ id, changes }, { idempotencyKey, signal }) =>
    api
      .patch(
        "/issues/{id}",
        { path: { id }, header: { "Idempotency-Key": idempotencyKey }, body: changes },
        { signal },
      )
      .catch(rethrowWithReason),
  cleans: ({ changes }) => listsFilteredBy(Object.keys(changes)),
  meta: "outbox",
} satisfies OutboxHandler<IssueEdit>;

export const storage = indexedDb("tracker");

/** `edits.change(…)` shows an edit at once, stores it, and sends it when the server can be reached. */
export const edits = outbox<{ change: IssueEdit; star: IssueEdit }>({
  name: "edits",
  storage,
  owner: () => session.readSync().user?.id.toString(),
  handlers: {
    change,
    // Nobody else can change your star, so once the server has taken it there is nothing to fetch.
    star: { ...change, confirm: (edit, _answer, payload) => change.optimistic(edit, payload) },
  },
});
