export const STATUSES = { open: "Open", "in-progress": "In progress", done: "Done" } as const;
export const PRIORITIES = { urgent: "Urgent", high: "High", medium: "Medium", low: "Low" } as const;

export type Status = keyof typeof STATUSES;
export type Priority = keyof typeof PRIORITIES;

export interface User {
  id: number;
  name: string;
}

export interface Team {
  id: number;
  name: string;
  members: User[];
}

export interface Issue {
  id: number;
  title: string;
  status: Status;
  priority: Priority;
  teamId: number;
  assigneeId: number | null;
  /** By whoever is logged in. */
  starred: boolean;
  /** Lists leave it out. */
  description?: string;
}

export type Changes = Partial<Omit<Issue, "id" | "teamId" | "description">>;

/** Each filter has the name of the field that it looks at. `title` holds words to search for. */
export type Filters = Changes;

export interface IssuePage {
  items: Issue[];
  /** What to send as `before` for the next page. */
  next: number | null;
  /** How many issues fit the filters. */
  total: number;
}
