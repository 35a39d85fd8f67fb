import { useData, useWrite } from "@headwater/react";
import { type KeyboardEvent, useState } from "react";
import { edits } from "../data/edits";
import {
  type IssueChanges,
  type IssueSummary,
  PRIORITIES,
  type Priority,
  type Status,
  STATUSES,
} from "../data/model";
import { teams, user } from "../data/people";
import { NamedOptions, Options } from "./options";

/** Saves on Enter and on leaving. Until something is typed, it follows the issue. */
function TitleField({ title, onSave }: { title: string; onSave(title: string): void }) {
  const [draft, setDraft] = useState<string>();
  function save() {
    if (draft !== undefined && draft.trim() !== title) onSave(draft.trim());
    setDraft(undefined);
  }
  function handleKey(event: KeyboardEvent) {
    if (event.key === "Escape") setDraft(undefined);
    if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
    event.preventDefault();
    save();
  }
  return (
    <textarea
      className="title"
      aria-label="Title"
      aria-keyshortcuts="e"
      rows={2}
      value={draft ?? title}
      onChange={({ target }) => setDraft(target.value)}
      onBlur={save}
      onKeyDown={handleKey}
    />
  );
}

export function IssueFields({ issue }: { issue: IssueSummary }) {
  const { id, assigneeId, teamId } = issue;
  const team = useData(teams)?.find((each) => each.id === teamId);
  // Offline, the teams may never have been loaded.
  const assignee = useData(assigneeId && !team ? user.query({ id: assigneeId }) : null);
  // These fail only if the browser can't store the edit. The server's refusals go to the outbox.
  const [change] = useWrite((changes: IssueChanges) => edits.change({ id, changes }), {
    name: "keep the edit",
  });
  const [star] = useWrite((starred: boolean) => edits.star({ id, changes: { starred } }), {
    name: "keep the star",
  });
  return (
    <>
      <div className="detail-head">
        <h2>#{id}</h2>
        <span className="hint">{team?.name}</span>
        <button
          className="star"
          aria-label="Star"
          aria-pressed={issue.starred}
          onClick={() => star(!issue.starred)}
        >
          {issue.starred ? "★" : "☆"}
        </button>
      </div>
      <TitleField title={issue.title} onSave={(title) => change({ title })} />
      <div className="fields">
        <label htmlFor="status">Status</label>
        <select
          id="status"
          value={issue.status}
          onChange={({ target }) => change({ status: target.value as Status })}
        >
          <Options labels={STATUSES} />
        </select>
        <label htmlFor="priority">Priority</label>
        <select
          id="priority"
          value={issue.priority}
          onChange={({ target }) => change({ priority: target.value as Priority })}
        >
          <Options labels={PRIORITIES} />
        </select>
        <label htmlFor="assignee">Assignee</label>
        <select
          id="assignee"
          value={assigneeId ?? ""}
          onChange={({ target }) => change({ assigneeId: Number(target.value) || null })}
        >
          <option value="">Unassigned</option>
          <NamedOptions of={team?.members ?? (assignee ? [assignee] : [])} />
        </select>
      </div>
    </>
  );
}
