import { providers } from "@headwater/core";
import { type ChannelStatus, cleanOn, sse } from "@headwater/live";
import { Memory } from "@headwater/memory";
import { authHeaders, logOut } from "./session";
import { SERVER_DATA } from "./api";
import { edits } from "./edits";
import { issueEntity, listsFilteredBy } from "./issues";
import type { Issue } from "./model";

export const connection = new Memory<{ status: ChannelStatus }>({
  id: "connection",
  initialState: { data: { status: "connecting" } },
});

const changes = sse<{ issue: Issue; fields: string[] }>("/api/changes", {
  headers: authHeaders,
  idleTimeout: 40_000,
  retryDelay: (attempt) => Math.min(attempt * 500, 3000),
});

/** Shows everyone's edits as they happen. Returns a function that stops it. */
export function followChanges(): () => void {
  return cleanOn(
    changes,
    ({ issue, fields }) => {
      issueEntity.byId(issue.id).setData(issue);
      return listsFilteredBy(fields);
    },
    {
      onStatus(status) {
        void connection.update({ status });
        if (status !== "open") return;
        // Changes may have been missed: during a gap, or since the saved data was saved.
        providers.getByTag(SERVER_DATA).cleanCache();
        void edits.refresh();
      },
      onError(error) {
        if ((error as { status?: number }).status === 401) void logOut();
      },
    },
  );
}
