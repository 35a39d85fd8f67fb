import { refuse } from "../rest/collection";
import type { Reply } from "../server/exchange";
import { type Issue, sampleIssues } from "./sample-issues";

/** What an edit may set. A star is seen only by the user who set it. */
export type IssueChanges = Partial<
  Pick<Issue, "title" | "status" | "priority" | "assigneeId"> & { starred: boolean }
>;

/** An edit that the server has applied. */
export interface AppliedEdit {
  userId: number;
  id: number;
  changes: IssueChanges;
}

const FILTERS = ["status", "priority", "assigneeId", "starred"] as const;
const MAX_PAGE = 500;

/** The issues, and each user's stars. */
export class IssueStore {
  /** By id, oldest first. */
  readonly #issues: Map<number, Issue>;
  readonly #stars = new Set<string>();
  #lastId: number;

  constructor(count: number) {
    this.#issues = new Map(sampleIssues(count).map((issue) => [issue.id, issue]));
    this.#lastId = count;
  }

  /** An issue as this user sees it. */
  view(id: number, userId: number): (Issue & { starred: boolean }) | undefined {
    const issue = this.#issues.get(id);
    return issue && { ...issue, starred: this.#stars.has(`${userId}:${id}`) };
  }

  /** The newest issues that fit the filters and are older than `before`, as summaries. */
  page(query: URLSearchParams, userId: number): Reply {
    const limit = Number(query.get("limit") ?? 50);
    const before = Number(query.get("before") ?? Infinity);
    if (!Number.isInteger(limit) || limit < 1 || limit > MAX_PAGE || Number.isNaN(before)) {
      return refuse(400, `limit must be from 1 to ${MAX_PAGE}, and before must be a number`);
    }
    const words = (query.get("title") ?? "").toLowerCase().split(/\s+/).filter(Boolean);
    const filters = FILTERS.filter((field) => query.has(field));
    const found = [...this.#issues.values()].filter((issue) => {
      const valueOf = (field: (typeof FILTERS)[number]): unknown =>
        field === "starred" ? this.#stars.has(`${userId}:${issue.id}`) : issue[field];
      return (
        filters.every((field) => `${valueOf(field)}` === query.get(field)) &&
        words.every((word) => `#${issue.id} ${issue.title}`.toLowerCase().includes(word))
      );
    });
    const rest = found.filter(({ id }) => id < before).reverse();
    const items = rest.slice(0, limit).map(({ id }) => {
      const { description, comments, attachments, ...summary } = this.view(id, userId)!;
      return summary;
    });
    const next = rest.length > limit ? items.at(-1)!.id : null;
    return { json: { items, next, total: found.length } };
  }

  /** Gives the new issue's id. No id is used twice. */
  add(issue: Omit<Issue, "id">): number {
    const id = ++this.#lastId;
    this.#issues.set(id, { id, ...issue });
    return id;
  }

  set(id: number, fields: Partial<Issue>): void {
    Object.assign(this.#issues.get(id)!, fields);
  }

  apply({ userId, id, changes: { starred, ...shared } }: AppliedEdit): void {
    this.set(id, shared);
    if (starred !== undefined) this.#stars[starred ? "add" : "delete"](`${userId}:${id}`);
  }

  delete(id: number): void {
    this.#issues.delete(id);
  }
}
