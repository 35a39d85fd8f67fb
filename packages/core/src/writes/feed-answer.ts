// A feed imports this, so that an app with no feed doesn't ship it.
import type { Cell } from "../engine/model";
import type { Answering } from "./editable";
import type { Update } from "./layer";
import { checkUpdated } from "./mistakes";

/**
 * Stores a write's answer in a feed. The feed is then up to date if it can give each page to the
 * page's own provider. Otherwise it would lose the answer at its next run, and is cleaned.
 */
export function storeInFeed(answering: Answering, feed: Cell, update: Update): void {
  const isCurrent = answering.isCurrent(feed);
  if (!feed.state.loaded) return answering.note(feed, false);
  answering.removeOwn(feed);
  for (const page of feed.derivation!.sources.keys()) {
    answering.note(page, answering.isCurrent(page));
    answering.removeOwn(page);
  }
  const reachesPages = !feed.overlay && !feed.options.parse;
  (feed.provider as unknown as { setData(update: Update): void }).setData((pages) => {
    const next = update(pages) as unknown[];
    if (process.env.NODE_ENV !== "production") checkUpdated(feed, pages, next);
    answering.note(feed, isCurrent && reachesPages && next?.length === (pages as unknown[]).length);
    return next;
  });
}
