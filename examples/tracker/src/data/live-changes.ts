import { providers } from "@headwater/core";
import { type ChannelStatus, cleanOn, sse } from "@headwater/live";
import { Memory } from "@headwater/memory";
import { SERVER_DATA } from "./api";
import { edits } from "./edits";
import { issueEntity, issuePages, listsFilteredBy } from "./issues";
import type { Change } from "./model";
import { authHeaders, expireSession } from "./session";
import { forgetIssue } from "./writes";

export const connection = new Memory<{ status: ChannelStatus }>({
  id: "connection",
  initialState: { data: { status: "connecting" } },
});

const changes = sse<Change>("/api/changes", {
  headers: authHeaders,
  idleTimeout: 40_000,
  retryDelay: (attempt) => Math.min(attempt * 500, 3000),
});

/** Takes in a change, and gives the lists that must be fetched again. */
function apply(change: Change) {
  if (change.type === "edited") {
    issueEntity.byId(change.issue.id).setData(change.issue);
    return listsFilteredBy(change.fields);
  }
  if (change.type === "deleted") void forgetIssue(change.id);
  return issuePages;
}

/** Shows everyone's edits as they happen. Returns a function that stops it. */
export function followChanges(): () => void {
  return cleanOn(changes, apply, {
    pauseWhenHidden: true,
    onStatus(status) {
      void connection.update({ status });
      if (status !== "open") return;
      // Changes may have been missed: during a gap, or since the saved data was saved.
      providers.getByTag(SERVER_DATA).cleanCache();
      void edits.refresh();
    },
    onError(error) {
      if ((error as { status?: number }).status === 401) void expireSession();
    },
  });
}
