import { persist } from "@headwater/persist";
import { SERVER_DATA } from "./api";
import { edits, storage } from "./edits";
import { followChanges } from "./live-changes";
import { duringEachSession, session } from "./session";

/** Resolves when the saved data and the unsent edits are in place. Call it before any read. */
export async function startData(): Promise<void> {
  const saved = persist({ storage, tags: SERVER_DATA });
  // The session may have ended in a tab that closed before it could clear up.
  if (!session.readSync().token) await saved.clear().catch(reportError);
  await Promise.all([saved.ready, edits.ready]);
  duringEachSession(followChanges);
}
