// Each check gives the 422 that a body deserves, or nothing if the body is right.
import { refuse } from "../rest/collection";
import type { Reply } from "../server/exchange";
import { type Issue, PRIORITIES, sampleTeams, STATUSES } from "./sample-issues";

/** By field: what is wrong with it, or `false`. */
type Faults = Record<string, string | false>;

const EDITABLE = ["title", "status", "priority", "assigneeId", "starred"];
const GIVEN_AT_FIRST = ["title", "description", "priority", "teamId", "assigneeId"];
const TEAMS = sampleTeams();

/** What a new issue has unless it says otherwise. */
export const NEW_ISSUE = {
  description: "",
  status: "open",
  priority: "medium",
  assigneeId: null,
  comments: [],
  attachments: [],
} satisfies Partial<Issue>;

function invalid(faults: Faults): Reply | undefined {
  const wrong = Object.entries(faults).filter(([, fault]) => fault);
  if (!wrong.length) return undefined;
  const message = wrong.map(([, fault]) => fault).join(" ");
  return { status: 422, json: { message, fields: Object.fromEntries(wrong) } };
}

function checkShape(body: unknown, allowed: string[]): Reply | undefined {
  if (typeof body !== "object" || !body || Array.isArray(body)) {
    return refuse(422, "The body must be an object of fields.");
  }
  const others = Object.keys(body).filter((field) => !allowed.includes(field));
  return invalid(Object.fromEntries(others.map((field) => [field, `"${field}" can't be edited.`])));
}

function faultInText(text: unknown, missing: string, most: number): string | false {
  if (typeof text !== "string" || !text.trim()) return missing;
  return [...text].length > most && `Keep it to ${most} characters.`;
}

function faultInAssignee({ assigneeId, status, teamId }: Issue): string | false {
  if (assigneeId === null)
    return status === "in-progress" && "An issue in progress needs an assignee.";
  const team = TEAMS.find(({ id }) => id === teamId);
  return (
    !!team &&
    !team.memberIds.includes(assigneeId) &&
    `The assignee must be in the ${team.name} team.`
  );
}

function checkIssue(issue: Issue & { starred?: unknown }): Reply | undefined {
  const { title, description, status, priority, teamId, starred = false } = issue;
  return invalid({
    title: faultInText(title, "An issue needs a title.", 200),
    description: typeof description !== "string" && "The description must be text.",
    status: !STATUSES.includes(status) && `The status must be one of ${STATUSES.join(", ")}.`,
    priority:
      !PRIORITIES.includes(priority) && `The priority must be one of ${PRIORITIES.join(", ")}.`,
    teamId: !TEAMS.some(({ id }) => id === teamId) && "An issue needs a team.",
    assigneeId: faultInAssignee(issue),
    starred: typeof starred !== "boolean" && "starred must be true or false.",
  });
}

export function checkNewIssue(body: unknown): Reply | undefined {
  return checkShape(body, GIVEN_AT_FIRST) ?? checkIssue({ ...NEW_ISSUE, ...(body as Issue) });
}

export function checkEdit(issue: Issue, body: unknown): Reply | undefined {
  return checkShape(body, EDITABLE) ?? checkIssue({ ...issue, ...(body as object) });
}

export function checkComment(body: unknown): Reply | undefined {
  return (
    checkShape(body, ["text"]) ??
    invalid({
      text: faultInText((body as { text?: unknown }).text, "A comment needs some text.", 2000),
    })
  );
}

export function checkFile(file: File | undefined): Reply | undefined {
  if (!file) return invalid({ file: "Send the file as the part “file” of a multipart form." });
  return invalid({ file: file.size > 10_000_000 && "A file may have up to 10 MB." });
}
