import { useData } from "@headwater/react";
import { type ListQuery, statusCounts } from "../data/issues";
import type { Status } from "../data/model";
import { StatusMark } from "./marks";

export function StatusCounts({ query }: { query: ListQuery }) {
  const counts = useData(statusCounts.query(query), { keepPrevious: true });
  const entries = Object.entries(counts ?? {}) as [Status, number][];
  return (
    <>
      <ul className="counts" aria-label="Loaded issues by status">
        {entries.map(([status, count]) => (
          <li key={status}>
            <StatusMark status={status} /> <b>{count.toLocaleString("en")}</b>
          </li>
        ))}
      </ul>
      <div className="shares" aria-hidden>
        {entries.map(([status, count]) => (
          <i key={status} data-status={status} style={{ flexGrow: count }} />
        ))}
      </div>
    </>
  );
}
