import { useData, useRead, useWrite } from "@headwater/react";
import { type KeyboardEvent, useState } from "react";
import { edits } from "../data/edits";
import { issueDetail, issueEntity } from "../data/issues";
import { type Changes, PRIORITIES, type Priority, type Status, STATUSES } from "../data/model";
import { team, user } from "../data/people";

const optionsOf = (labels: Record<string, string>) =>
  Object.entries(labels).map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));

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

function Fields({ id }: { id: number }) {
  // The entity has the list's copy at once, and the description when the detail has loaded.
  const issue = useData(issueEntity.byId(id));
  const { error } = useRead(issueDetail(id), { debounce: 100 });
  const owners = useData(issue && team.query({ id: issue.teamId }));
  const assignee = useData(issue?.assigneeId ? user.query({ id: issue.assigneeId }) : null);
  // This fails only if the browser can't store the edit. The server's refusals go to the outbox.
  const [change, stored] = useWrite((changes: Changes) => edits.change({ id, changes }));
  if (!issue) return <p className="empty">{error ? `Couldn’t load #${id}.` : "Loading"}</p>;

  const { assigneeId } = issue;
  const members = owners?.members ?? [];
  const isUnlisted = assigneeId && !members.some((member) => member.id === assigneeId);
  return (
    <>
      <div className="detail-head">
        <h2>#{id}</h2>
        <span className="hint">{owners?.name}</span>
        <button
          className="star"
          aria-label="Star"
          aria-pressed={issue.starred}
          onClick={() => change({ starred: !issue.starred })}
        >
          {issue.starred ? "★" : "☆"}
        </button>
      </div>
      <TitleField key={id} title={issue.title} onSave={(title) => change({ title })} />
      <div className="fields">
        <label htmlFor="status">Status</label>
        <select
          id="status"
          value={issue.status}
          onChange={({ target }) => change({ status: target.value as Status })}
        >
          {optionsOf(STATUSES)}
        </select>
        <label htmlFor="priority">Priority</label>
        <select
          id="priority"
          value={issue.priority}
          onChange={({ target }) => change({ priority: target.value as Priority })}
        >
          {optionsOf(PRIORITIES)}
        </select>
        <label htmlFor="assignee">Assignee</label>
        <select
          id="assignee"
          value={assigneeId ?? ""}
          onChange={({ target }) => change({ assigneeId: Number(target.value) || null })}
        >
          <option value="">Unassigned</option>
          {isUnlisted && <option value={assigneeId}>{assignee?.name ?? "…"}</option>}
          {members.map((member) => (
            <option key={member.id} value={member.id}>
              {member.name}
            </option>
          ))}
        </select>
      </div>
      {stored.error && (
        <p role="alert" className="error">
          {stored.error.message}
        </p>
      )}
      <p className={issue.description ? "description" : "description hint"}>
        {issue.description ??
          (error ? "The description can’t be loaded just now." : "Loading the description")}
      </p>
    </>
  );
}

const KEYS = {
  "↑ ↓": "Move in the list",
  E: "Edit the title",
  S: "Star",
  "/": "Search",
  Esc: "Go to the list",
};

function Welcome() {
  return (
    <div className="empty">
      <p>Select an issue to see and edit it.</p>
      <ul className="keys" aria-label="Keyboard shortcuts">
        {Object.entries(KEYS).map(([key, action]) => (
          <li key={key}>
            {action} <kbd>{key}</kbd>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function IssueDetail({ id }: { id: number | undefined }) {
  return (
    <section className="detail" aria-label="Details">
      {id ? <Fields id={id} /> : <Welcome />}
    </section>
  );
}
