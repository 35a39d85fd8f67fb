import type { components, operations } from "./api-types";

type Schemas = components["schemas"];

export type Change = Schemas["Change"];
export type Issue = Schemas["Issue"];
export type IssueChanges = Schemas["IssueChanges"];
export type IssueSummary = Schemas["IssueSummary"];
export type NewIssue = Schemas["NewIssue"];
export type Priority = Schemas["Priority"];
export type Problem = Schemas["Problem"];
export type Status = Schemas["Status"];
export type User = Schemas["User"];

/** Each filter has the name of the field that it looks at. `title` holds words to search for. */
export type Filters = NonNullable<operations["listIssues"]["parameters"]["query"]>;

export const STATUSES = { open: "Open", "in-progress": "In progress", done: "Done" } as const;
export const PRIORITIES = { urgent: "Urgent", high: "High", medium: "Medium", low: "Low" } as const;
