import { derive, entity, paginate } from "@headwater/core";
import { api } from "./api";
import type { Filters, IssueSummary, Status, User } from "./model";
import { user } from "./people";

export type ListQuery = { query: Filters };

export const issuePages = api.all("/issues");

export const issueFeed = paginate(issuePages, {
  id: "issue-feed",
  next: ({ next }) => (next ? { query: { before: next } } : undefined),
  items: (page) => page.items,
  key: ({ id }) => id,
});

export const issueDetail = (id: number) => api.get("/issues/{id}", { path: { id } });

/** Whatever any page or detail learns of an issue, all the others that hold it learn too. */
export const issueEntity = entity<IssueSummary>({
  id: "issue-entity",
  key: ({ id }) => id,
  in: [[issueFeed, "items"], api.all("/issues/{id}")],
});

/** The lists that an issue may join or leave when these fields change. Only the server can say. */
export const listsFilteredBy = (fields: string[]) =>
  issuePages.children.filter(({ queryValue }) =>
    fields.some((field) => queryValue.query?.[field as keyof Filters] !== undefined),
  );

export type Row = IssueSummary & { assignee: User | undefined; isAssigneeLoading: boolean };

/** The issues loaded so far, each with its assignee. A name that is slow or fails holds up no row. */
export const issueRows = derive<Row[], ListQuery>(
  ({ get, query }) => {
    const issues = get(issueFeed.query(query).items);
    const ids = new Set(issues.flatMap(({ assigneeId }) => assigneeId ?? []));
    const people = new Map([...ids].map((id) => [id, get.state(user.query({ id }))]));
    return issues.map((issue) => {
      const person = issue.assigneeId ? people.get(issue.assigneeId) : undefined;
      const isAssigneeLoading = !!person && !person.loaded && !person.error;
      return { ...issue, assignee: person?.data, isAssigneeLoading };
    });
  },
  { id: "issue-rows" },
);

/** How many of those issues have each status. */
export const statusCounts = derive<Record<Status, number>, ListQuery>(
  ({ get, query }) => {
    const counts = { open: 0, "in-progress": 0, done: 0 };
    for (const { status } of get(issueRows.query(query))) counts[status]++;
    return counts;
  },
  { id: "status-counts" },
);
