import { takeLock } from "../common/locks";
import { applyChanges, type TextStorage } from "../storage/text-storage";

/**
 * Writes over a store's saved version, or with no `next` deletes it, if its key still holds the text
 * that this tab has `merged`. Resolves to whether it did. Another tab may have written over that key
 * for want of room, and its change must not be lost.
 */
export async function replaceText(
  storage: TextStorage,
  key: string,
  merged: unknown,
  next?: string,
): Promise<boolean> {
  // A deletion needn't wait, since whoever holds the lock is replacing that text too.
  const release = await takeLock(key, { ifAvailable: next === undefined });
  try {
    if (!release || (await storage.get(key)) !== merged) return false;
    await applyChanges(storage, new Map([[key, next]]));
    return true;
  } finally {
    release?.();
  }
}
