import { activity } from "@headwater/core";
import { useData } from "@headwater/react";
import { connection } from "../data/live-changes";

const CONNECTION = {
  connecting: "Connecting",
  open: "Live",
  retrying: "Offline",
  closed: "Offline",
};

export function Activity() {
  const text = useData(activity, {
    select: ({ reads, writes }) => (writes.length ? "Saving…" : reads ? "Loading…" : ""),
  });
  return (
    <span className="activity hint" role="status" aria-label="Activity">
      {text && <span className="spinner">{text}</span>}
    </span>
  );
}

export function Connection() {
  const status = useData(connection)?.status ?? "connecting";
  return (
    <span className="connection" role="status" aria-label="Connection" data-status={status}>
      {CONNECTION[status]}
    </span>
  );
}
