import { ensure } from "@headwater/core";
import {
  createBrowserRouter,
  type LoaderFunction,
  type MiddlewareFunction,
  Navigate,
  replace,
} from "react-router";
import { issueDetail, issueEntity, issueRows } from "./data/issues";
import { teams } from "./data/people";
import { session } from "./data/session";
import { IssueDetail, IssueFailure } from "./ui/issue-detail";
import { Login } from "./ui/login";
import { NewIssue } from "./ui/new-issue";
import { Welcome } from "./ui/welcome";
import { Workspace } from "./ui/workspace";
import { filtersIn, loginUrl } from "./urls";

const requireLogin: MiddlewareFunction = ({ request }) => {
  if (!session.readSync().user) throw replace(loginUrl(new URL(request.url)));
};

/** The workspace opens even if these fail, since its list shows the error and can try again. */
const loadWorkspace: LoaderFunction = ({ request: { url, signal } }) => {
  const query = filtersIn(new URL(url).searchParams, session.readSync().user!);
  return Promise.allSettled([
    ensure(issueRows.query({ query }), { signal }),
    ensure(teams, { signal }),
  ]);
};

/** An issue that a list holds opens at once from its row. Only a link to another has to wait. */
const loadIssue: LoaderFunction = ({ params, request: { signal } }) => {
  const id = Number(params.id);
  return issueEntity.byId(id).state.data ?? ensure(issueDetail(id), { signal });
};

// A loader only gets a screen ready. From then on, the screen's hooks keep it up to date.
export const createRouter = () =>
  createBrowserRouter([
    { path: "/login", Component: Login },
    {
      path: "/",
      middleware: [requireLogin],
      loader: loadWorkspace,
      shouldRevalidate: () => false,
      hydrateFallbackElement: <p className="empty">Loading</p>,
      Component: Workspace,
      children: [
        { index: true, Component: Welcome },
        { path: "issues/new", Component: NewIssue },
        {
          path: "issues/:id",
          loader: loadIssue,
          Component: IssueDetail,
          ErrorBoundary: IssueFailure,
        },
      ],
    },
    { path: "*", element: <Navigate to="/" replace /> },
  ]);
