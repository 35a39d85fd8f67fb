import { weakRef } from "@headwater/core/addon";
import type { Entry } from "./entry";
import type { StorageRoot } from "./storage-area";

interface Follower {
  cleanCache(options: { force: boolean }): void;
}

/** Held weakly, so that a page's listener keeps no provider or scope alive. */
type Followers = Map<WeakRef<Follower>, Entry>;

const followersByPage = new WeakMap<EventTarget, Followers>();

/** Cleans `provider` whenever another tab or frame changes `entry`. A page gets one listener. */
export function followOtherTabs(
  provider: Follower,
  entry: Entry,
  root: StorageRoot | undefined,
): void {
  const page = [root as unknown, globalThis.window].find(isEventTarget);
  if (!page) return;
  const followers = followersByPage.get(page) ?? listenTo(page);
  followers.set(weakRef(provider), entry);
}

function isEventTarget(value: unknown): value is EventTarget {
  try {
    return typeof (value as EventTarget | undefined)?.addEventListener === "function";
  } catch {
    // Another origin's window refuses to be looked at.
    return false;
  }
}

function listenTo(page: EventTarget): Followers {
  const followers: Followers = new Map();
  followersByPage.set(page, followers);
  page.addEventListener("storage", (event) => {
    const { storageArea, key } = event as StorageEvent;
    for (const [reference, entry] of [...followers]) {
      const provider = reference.deref();
      if (!provider) followers.delete(reference);
      // `clear()` sends a null key.
      else if (storageArea === entry.area && (key === null || key === entry.key)) {
        provider.cleanCache({ force: true });
      }
    }
  });
  return followers;
}
