// Faults for `npm run simulate -- --tabs --breaks` to put into the package, one at a time, as it is
// bundled. The simulation must catch each as a breach of the guarantee that it is listed under.

const BY_GUARANTEE = {
  12: [
    {
      name: "an entry is deleted after a failure that may pass",
      file: "outbox/sender.ts",
      from: "queue.noteError(item, error);",
      to: "await queue.discard(item.id);",
    },
    {
      name: "flush doesn't wait for client state",
      file: "cache/persistence.ts",
      from: "await Promise.all([this.#state.flush(), ",
      to: "await Promise.all([",
    },
    {
      name: "the later of two lists wins whole",
      file: "state/versions.ts",
      from: "areLists && canMergeItems(",
      to: "false && canMergeItems(",
    },
    {
      name: "a list forgets what was removed from it",
      file: "state/lists.ts",
      from: "removed.set(key, added || 1)",
      to: "0",
    },
  ],
  13: [
    {
      name: "each attempt has a new idempotency key",
      file: "outbox/dispatcher.ts",
      from: "idempotencyKey: id,",
      to: "idempotencyKey: newId(),",
    },
    {
      name: "a store's receipts are ignored",
      file: "outbox/store-edit.ts",
      from: "each.hasReceipt(this.store, this.entryId)",
      to: "false",
    },
  ],
  14: [
    {
      name: "all users share one queue",
      file: "outbox/dispatcher.ts",
      from: "${keyPart(owner)}/",
      to: "/",
    },
    {
      name: "an HTTP retry doesn't ask for the owner",
      file: "outbox/attempt.ts",
      from: "addRequestGuard(checkOwner),",
      to: "",
    },
    {
      name: "a tab takes data from one that has missed a logout",
      file: "tabs/tab-logouts.ts",
      from: "(resetAt ?? since) < this.settings.history.resetAt",
      to: "false",
    },
  ],
  15: [
    {
      name: "a tab ignores other tabs' cleans",
      file: "tabs/shared-cleans.ts",
      from: "at === history.cleanedAt(provider)",
      to: "true",
    },
    {
      name: "a tab that comes back doesn't read the saved state",
      file: "cache/persistence.ts",
      from: '["pageshow", "focus"]',
      to: "[]",
    },
  ],
};

export const BREAKS = Object.entries(BY_GUARANTEE).flatMap(([guarantee, breaks]) =>
  breaks.map((each) => ({ guarantee: Number(guarantee), ...each })),
);
