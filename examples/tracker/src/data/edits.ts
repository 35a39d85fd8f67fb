import { Fetch, type HttpError } from "@headwater/http";
import { indexedDb, outbox } from "@headwater/persist";
import { api } from "./api";
import { issueEntity, listsFilteredBy } from "./issues";
import type { Changes } from "./model";
import { session } from "./session";

export interface IssueEdit {
  id: number;
  changes: Changes;
}

// Apart from the origin that is read, since retrying and cleaning are the outbox's job here.
const issueWrites = new Fetch({ ...api, id: "issue-writes", url: "/issues/:id", retries: 0 });

export const storage = indexedDb("tracker");

/** `edits.change(…)` shows an edit at once, stores it, and sends it when the server can be reached. */
export const edits = outbox<{ change: IssueEdit }>({
  name: "edits",
  storage,
  owner: () => session.readSync().user?.id.toString(),
  handlers: {
    change: {
      optimistic: (edit, { id, changes }) =>
        edit(issueEntity.byId(id), (issue) => ({ ...issue, ...changes })),
      action: ({ id, changes }, { idempotencyKey, signal }) =>
        issueWrites
          .query({ urlParams: { id } })
          .update(changes, { signal, headers: { "Idempotency-Key": idempotencyKey } })
          .catch(rethrowWithReason),
      cleans: ({ changes }) => listsFilteredBy(Object.keys(changes)),
    },
  },
});

/** The outbox keeps a failure's message, so make that the API's own explanation. */
function rethrowWithReason(error: HttpError): never {
  error.message = (error.data as { message?: string } | undefined)?.message ?? error.message;
  throw error;
}
