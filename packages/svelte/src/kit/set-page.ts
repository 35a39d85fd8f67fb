import { enableHotReload } from "@headwater/core";
import { deliverSnapshot } from "@headwater/core/binding";
import { untrack } from "svelte";
import { setScope, setSnapshot } from "../environment";
import { isOnServer } from "../is-on-server";
import { observe } from "../reactivity";
import { elementSnapshot, snapshotsIn } from "./carriers";
import { isInvalidating, noteShown } from "./invalidation";
import { requestOf } from "./request";

/** `page`, from `$app/state`. */
export interface PageState {
  readonly url: { readonly href: string };
  readonly data: object;
}

/**
 * For the root layout. Gives the components below it the request's scope, and what every `load` of
 * the page has preloaded, now and after each navigation.
 *
 * @example
 * import { page } from "$app/state";
 * setPage(page);
 */
export function setPage(page: PageState): void {
  const request = isOnServer() ? requestOf("setPage", page) : undefined;
  if (request) setScope(request.scope());
  for (const snapshot of snapshotsIn(page.data)) setSnapshot(snapshot);
  setSnapshot(request ? request.page.snapshot() : elementSnapshot());
  if (request) return;

  enableHotReload();
  // Made ahead of the children's effects, so that new data is there before they ask for it.
  observe(() => {
    const { data, url } = page;
    const snapshots = snapshotsIn(data, isInvalidating(url.href));
    noteShown(url.href);
    untrack(() => snapshots.forEach((snapshot) => deliverSnapshot(snapshot)));
  });
}
