import { isSubscribed, metaOf, parentOf } from "@headwater/core/addon";
import { buildUrl } from "../url/build-url";
import { settingsOf, stateOf } from "./origin-state";
import { readBodyOf } from "./read-body";
import type { Sender } from "./sender";
import { UrlIndex } from "./url-index";
import { rootOf } from "./warn";

/** With the body of its reads, if they have one: two searches at one URL hold different data. */
function urlOf(origin: Sender): string | undefined {
  try {
    const url = origin["~url"]?.() ?? buildUrl(settingsOf(origin), origin.queryValue, "");
    const body = readBodyOf(origin);
    return body === undefined
      ? url
      : `${url} ${body instanceof URLSearchParams ? body : JSON.stringify(body)}`;
  } catch {
    // A child that only holds part of a query has no URL.
    return undefined;
  }
}

/** Keeps the family's index in step with a child that is new or newly configured. */
export function indexByUrl(origin: Sender): void {
  if (parentOf(origin)) stateOf(rootOf(origin)).byUrl?.add(urlOf(origin), origin);
}

/** Made at a family's first write, so that a family which only reads pays nothing. */
function indexOf(root: Sender): UrlIndex<Sender> {
  const index = new UrlIndex<Sender>();
  const family = new Set([root]);
  for (const member of family) {
    index.add(urlOf(member), member);
    for (const child of member.children) family.add(child);
  }
  return index;
}

/** Stale data counts too, since the next subscriber sees it until the reload ends. */
const isInUse = (origin: Sender): unknown =>
  origin.state.loading ||
  isSubscribed(origin) ||
  !metaOf(origin).stale ||
  metaOf(origin).updatedAt ||
  origin.children.length;

/**
 * The other children in use that have this one's URL, such as `{ id: "7" }` for `{ id: 7 }`. Its
 * ancestors are left out, since a write never cleans them.
 */
export function aliasesOf(origin: Sender): Sender[] {
  const root = rootOf(origin);
  const url =
    root === origin || settingsOf(origin).cleanSameUrl === false ? undefined : urlOf(origin);
  if (url === undefined) return [];
  const line = new Set<Sender>();
  for (let each: Sender | undefined = origin; each; each = parentOf(each)) line.add(each);
  return (stateOf(root).byUrl ??= indexOf(root))
    .get(url)
    .filter((other) => !line.has(other) && isInUse(other) && urlOf(other) === url);
}
