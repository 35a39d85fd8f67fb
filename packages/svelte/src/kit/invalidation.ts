// After a form action or `invalidate`, SvelteKit runs `load` again and expects new data. It doesn't
// tell a `load` why it runs, so this works that out in the browser.
import type { Source } from "@headwater/core";
import { type Checkpoint, createCheckpoint } from "@headwater/core/binding";
import type { RequestEvent } from "@sveltejs/kit";

/** An action that redirects looks like any other navigation, so the server changes this cookie. */
const COOKIE = "headwater-action";

/** The page on show, the cookie at that time, and the providers of each `load` that has run again. */
let shown: { href: string; action: string; reruns: (readonly Source[])[] } | undefined;
/** The cookie when it was last looked at. */
let lastAction: string | undefined;
/** The latest invalidation. No `load` is answered with data from before it. */
let checkpoint: Checkpoint | undefined;

/** On the server: marks the answer to an enhanced form. Any other form loads a whole new page. */
export function announceAction({ request, cookies }: RequestEvent): void {
  if (request.method !== "POST" || !request.headers.has("x-sveltekit-action")) return;
  const value = Math.random().toString(36).slice(2);
  cookies.set(COOKIE, value, { path: "/", httpOnly: false, secure: false });
}

function readCookie(): string {
  try {
    return document.cookie.split("; ").find((pair) => pair.startsWith(`${COOKIE}=`)) ?? "";
  } catch {
    // A sandboxed frame has no cookies.
    return "";
  }
}

/** Sets the checkpoint if there has been an action since the last call. Returns the cookie. */
function noteAction(): string {
  const action = readCookie();
  if (action !== (lastAction ?? action)) checkpoint = createCheckpoint();
  return (lastAction = action);
}

/** Notes that SvelteKit is showing a page, or new data for it. Call it before that data is applied. */
export function noteShown(href: string): void {
  shown = { href, action: noteAction(), reruns: [] };
}

/** Whether data for this URL answers an invalidation, at which SvelteKit drops what it preloaded. */
export const isInvalidating = (href: string): boolean =>
  !!shown && (shown.href === href || shown.action !== readCookie());

const isSameList = (a: readonly Source[], b: readonly Source[]): boolean =>
  a.length === b.length && a.every((each, at) => each === b[at]);

/**
 * Only an invalidation runs a `load` for the page that is on show. One may run several, which share
 * a checkpoint so that they fetch nothing twice. A `load` that comes again belongs to the next.
 */
function beginsInvalidation(href: string, providers: readonly Source[]): boolean {
  if (shown?.href !== href) return false;
  if (shown.reruns.some((earlier) => isSameList(earlier, providers))) shown.reruns = [];
  return shown.reruns.push(providers) === 1;
}

/** Notes a `load` of these providers for this URL, and returns the latest invalidation. */
export function noteLoad(href: string, providers: readonly Source[]): Checkpoint | undefined {
  noteAction();
  if (beginsInvalidation(href, providers)) checkpoint = createCheckpoint();
  return checkpoint;
}
