import { useData } from "@headwater/react";
import { useState } from "react";
import { filtersOf } from "../data/filters";
import { connection } from "../data/live-changes";
import type { User } from "../data/model";
import { logOut } from "../data/session";
import { FilterPanel, SearchBox } from "./filter-panel";
import { IssueDetail } from "./issue-detail";
import { IssueList } from "./issue-list";
import { Avatar, Logo } from "./marks";
import { OutboxPanel } from "./outbox-panel";
import { ServerControls } from "./server-controls";
import { useShortcuts } from "./use-shortcuts";

const CONNECTION = {
  connecting: "Connecting",
  open: "Live",
  retrying: "Offline",
  closed: "Offline",
};

export function Workspace({ user }: { user: User }) {
  const filters = useData(filtersOf(user)) ?? {};
  const status = useData(connection)?.status ?? "connecting";
  const [selected, select] = useState<number>();
  useShortcuts();

  return (
    <div className="workspace">
      <header>
        <Logo />
        <SearchBox user={user} filters={filters} />
        <span className="connection" role="status" aria-label="Connection" data-status={status}>
          {CONNECTION[status]}
        </span>
        <span className="person">
          <Avatar name={user.name} /> <span>{user.name}</span>
        </span>
        <button onClick={logOut}>Log out</button>
      </header>
      <div className="sidebar">
        <FilterPanel user={user} filters={filters} />
        <ServerControls />
      </div>
      <IssueList filters={filters} selected={selected} onSelect={select} />
      <div className="inspector">
        <IssueDetail id={selected} />
        <OutboxPanel onSelect={select} />
      </div>
    </div>
  );
}
