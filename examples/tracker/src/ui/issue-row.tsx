import { memo } from "react";
import type { Row } from "../data/issues";
import { Avatar, PriorityMark, StatusMark } from "./marks";
import { usePrefetch } from "./use-prefetch";

export const ROW_HEIGHT = 44;

interface Props {
  row: Row;
  index: number;
  total: number;
  isSelected: boolean;
  /** What has become of this user's edits to it. */
  mark: "Unsent" | "Undone" | undefined;
  onOpen(id: number): void;
}

function placeholderFor({ assigneeId, isAssigneeLoading }: Row): string {
  if (!assigneeId) return "Unassigned";
  return isAssigneeLoading ? "…" : `User ${assigneeId}`;
}

export const IssueRow = memo(function IssueRow({
  row,
  index,
  total,
  isSelected,
  mark,
  onOpen,
}: Props) {
  const prefetch = usePrefetch(row.id);
  return (
    <div
      role="option"
      id={`issue-${row.id}`}
      className="row"
      aria-selected={isSelected}
      aria-posinset={index + 1}
      aria-setsize={total}
      data-mark={mark}
      style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT }}
      onClick={() => onOpen(row.id)}
      {...prefetch}
    >
      <PriorityMark priority={row.priority} />
      <span className="number">#{row.id}</span>
      <span className="summary">
        <span className="title">{row.title}</span>
        {row.starred && (
          <span className="star" role="img" aria-label="Starred">
            ★
          </span>
        )}
        {mark && <span className="badge">{mark}</span>}
      </span>
      <StatusMark status={row.status} />
      <span className="person" aria-busy={row.isAssigneeLoading}>
        {row.assignee ? (
          <>
            <Avatar name={row.assignee.name} /> <span>{row.assignee.name}</span>
          </>
        ) : (
          <span className="hint">{placeholderFor(row)}</span>
        )}
      </span>
    </div>
  );
});
