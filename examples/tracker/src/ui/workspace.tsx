import { useData } from "@headwater/react";
import { Link, Navigate, Outlet, useLocation } from "react-router";
import { teams } from "../data/people";
import { logOut, session } from "../data/session";
import { loginUrl } from "../urls";
import { FilterPanel, SearchBox } from "./filter-panel";
import { Activity, Connection } from "./indicators";
import { IssueList } from "./issue-list";
import { Avatar, Logo } from "./marks";
import { OutboxPanel } from "./outbox-panel";
import { ServerControls } from "./server-controls";
import { Toasts } from "./toasts";
import { useShortcuts } from "./use-shortcuts";

export function Workspace() {
  const { user, token, hasExpired } = useData(session) ?? {};
  const location = useLocation();
  useShortcuts();
  // Every issue needs the teams. Staying subscribed keeps them loaded between two issues.
  useData(user && teams);
  // After a logout, what one has searched for isn't for the next user to see.
  if (!user) return <Navigate to={hasExpired ? loginUrl(location) : "/login"} replace />;

  return (
    <div key={token} className="workspace">
      <header>
        <Logo />
        <SearchBox user={user} />
        <Activity />
        <Connection />
        <Link className="button primary" to={`/issues/new${location.search}`}>
          New issue
        </Link>
        <span className="person">
          <Avatar name={user.name} /> <span>{user.name}</span>
        </span>
        <button onClick={logOut}>Log out</button>
      </header>
      <div className="sidebar">
        <FilterPanel user={user} />
        <ServerControls />
      </div>
      <IssueList user={user} />
      <div className="inspector">
        <section className="detail" aria-label="Details">
          <Outlet />
        </section>
        <OutboxPanel />
      </div>
      <Toasts />
    </div>
  );
}
