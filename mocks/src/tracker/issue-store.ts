import { refuse } from "../rest/collection";
import type { Reply } from "../server/exchange";
import { type Issue, PRIORITIES, sampleIssues, sampleTeams, STATUSES } from "./sample-issues";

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

const EDITABLE = ["title", "status", "priority", "assigneeId", "starred"];
const FILTERS = ["status", "priority", "assigneeId", "starred"] as const;
const MAX_PAGE = 500;

/** The issues, each user's stars, and the rules for changing them. */
export class IssueStore {
  readonly teams = sampleTeams();
  readonly #issues: Issue[];
  readonly #stars = new Set<string>();

  constructor(count: number) {
    this.#issues = sampleIssues(count);
  }

  /** An issue as this user sees it. */
  view(id: number, userId: number): (Issue & { starred: boolean }) | undefined {
    const issue = this.#issues[id - 1];
    return issue && { ...issue, starred: this.#stars.has(`${userId}:${id}`) };
  }

  /** The newest issues that fit the filters and are older than `before`, without descriptions. */
  page(query: URLSearchParams, userId: number): Reply {
    const limit = Number(query.get("limit") ?? 50);
    const before = Number(query.get("before") ?? Infinity);
    if (!Number.isInteger(limit) || limit < 1 || limit > MAX_PAGE || Number.isNaN(before)) {
      return refuse(400, `limit must be from 1 to ${MAX_PAGE}, and before must be a number`);
    }
    const words = (query.get("title") ?? "").toLowerCase().split(/\s+/).filter(Boolean);
    const filters = FILTERS.filter((field) => query.has(field));
    const found = this.#issues.filter((issue) => {
      const valueOf = (field: (typeof FILTERS)[number]): unknown =>
        field === "starred" ? this.#stars.has(`${userId}:${issue.id}`) : issue[field];
      return (
        filters.every((field) => `${valueOf(field)}` === query.get(field)) &&
        words.every((word) => `#${issue.id} ${issue.title}`.toLowerCase().includes(word))
      );
    });
    const rest = found.filter(({ id }) => id < before).reverse();
    const items = rest.slice(0, limit).map(({ id }) => {
      const { description, ...summary } = this.view(id, userId)!;
      return summary;
    });
    const next = rest.length > limit ? items.at(-1)!.id : null;
    return { json: { items, next, total: found.length } };
  }

  /** Why an existing issue can't take these changes, if it can't. */
  objection(id: number, changes: unknown): string | undefined {
    if (typeof changes !== "object" || !changes || Array.isArray(changes)) {
      return "The body must be an object of changes.";
    }
    const unknown = Object.keys(changes).find((field) => !EDITABLE.includes(field));
    if (unknown) return `"${unknown}" can't be edited.`;
    const { title, status, priority, assigneeId, starred, teamId } = {
      ...this.view(id, 0)!,
      ...changes,
    };
    const team = this.teams[teamId - 1]!;
    if (typeof title !== "string" || !title.trim()) return "An issue needs a title.";
    if (!STATUSES.includes(status)) return `The status must be one of ${STATUSES.join(", ")}.`;
    if (!PRIORITIES.includes(priority))
      return `The priority must be one of ${PRIORITIES.join(", ")}.`;
    if (typeof starred !== "boolean") return "starred must be true or false.";
    if (assigneeId !== null && !team.memberIds.includes(assigneeId)) {
      return `The assignee must be in the ${team.name} team.`;
    }
    if (status === "in-progress" && assigneeId === null)
      return "An issue in progress needs an assignee.";
    return undefined;
  }

  apply({ userId, id, changes: { starred, ...shared } }: AppliedEdit): void {
    Object.assign(this.#issues[id - 1]!, shared);
    if (starred !== undefined) this.#stars[starred ? "add" : "delete"](`${userId}:${id}`);
  }
}
