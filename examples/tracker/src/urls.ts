// What the app's addresses mean. Anyone can type one, so what makes no sense is left out.
import { type Filters, PRIORITIES, STATUSES, type User } from "./data/model";

const oneOf = <Name extends string>(labels: Record<Name, string>, text: string | null) =>
  (Object.keys(labels) as Name[]).find((name) => name === text?.toLowerCase());

/** The filters of `?title=basket&status=open&priority=high&assignee=me&starred=true`. */
export const filtersIn = (search: URLSearchParams, me: User): Filters => ({
  title: search.get("title") || undefined,
  status: oneOf(STATUSES, search.get("status")),
  priority: oneOf(PRIORITIES, search.get("priority")),
  assigneeId: search.get("assignee") === "me" ? me.id : undefined,
  starred: search.get("starred") === "true" || undefined,
});

/** The login screen, which then leads back to this place. */
export const loginUrl = ({ pathname, search }: { pathname: string; search: string }) =>
  `/login?${new URLSearchParams({ next: pathname + search })}`;

/** Where to go after the login. A link can't make that another site. */
export function urlAfterLogin(search: URLSearchParams): string {
  const next = search.get("next") ?? "";
  return /^\/(issues\/\w+)?(\?|$)/.test(next) ? next : "/";
}
