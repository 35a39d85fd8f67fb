import type { OutboxEntry } from "@headwater/persist";
import { useData } from "@headwater/react";
import { type MouseEvent, useRef } from "react";
import { Link, useLocation } from "react-router";
import { edits, type IssueEdit } from "../data/edits";
import { type IssueChanges, PRIORITIES, STATUSES } from "../data/model";
import { user } from "../data/people";

function inWords(
  { title, status, priority, assigneeId, starred }: IssueChanges,
  assignee?: string,
) {
  if (title !== undefined) return `Rename to “${title}”`;
  if (status) return `Mark as ${STATUSES[status].toLowerCase()}`;
  if (priority) return `Set priority to ${PRIORITIES[priority].toLowerCase()}`;
  if (starred !== undefined) return starred ? "Star" : "Remove star";
  return assigneeId ? `Assign to ${assignee ?? `user ${assigneeId}`}` : "Unassign";
}

function Summary({ entry }: { entry: OutboxEntry<{ change: IssueEdit; star: IssueEdit }> }) {
  const { search } = useLocation();
  const edit = entry.handler && entry.payload;
  const assigneeId = edit?.changes.assigneeId;
  const assignee = useData(assigneeId ? user.query({ id: assigneeId }) : null);
  if (!edit) return <span>An edit from another version of this app</span>;
  return (
    <span>
      <Link to={`/issues/${edit.id}${search}`}>#{edit.id}</Link>{" "}
      {inWords(edit.changes, assignee?.name)}
    </span>
  );
}

export function OutboxPanel() {
  const pending = useData(edits.pending) ?? [];
  const failed = useData(edits.failed) ?? [];
  const panel = useRef<HTMLElement>(null);

  function resolve(click: MouseEvent, how: "retry" | "discard", id: string) {
    // By the second click of a double click, another entry's button has moved under the pointer.
    if (click.detail > 1) return;
    // The button is about to go, and would take the keyboard's place in the page with it.
    panel.current!.focus();
    void edits[how](id);
  }

  const counts = [
    pending.length && `${pending.length} unsent`,
    failed.length && `${failed.length} failed`,
  ];
  return (
    <section ref={panel} tabIndex={-1} className="outbox" aria-label="Your edits">
      <div className="outbox-head">
        <h2>Your edits</h2>
        <span className="hint" role="status">
          {counts.filter(Boolean).join(", ") || "All saved"}
        </span>
      </div>
      <div className="entries">
        <ul aria-label="Failed edits">
          {failed.map((entry) => (
            <li key={entry.id} className="failed">
              <div role="alert">
                <Summary entry={entry} />
                <p className="error">Undone. {entry.error?.message}</p>
              </div>
              <button onClick={(click) => resolve(click, "retry", entry.id)}>Retry</button>
              <button onClick={(click) => resolve(click, "discard", entry.id)}>Discard</button>
            </li>
          ))}
        </ul>
        <ul aria-label="Unsent edits">
          {pending.map((entry) => (
            <li key={entry.id} className="unsent">
              <Summary entry={entry} />
              {entry.error && (
                <span className="hint" title={entry.error.message}>
                  Will retry
                </span>
              )}
            </li>
          ))}
        </ul>
      </div>
    </section>
  );
}
