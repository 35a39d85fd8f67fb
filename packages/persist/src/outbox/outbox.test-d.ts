import { origin } from "@headwater/core";
import { memoryStorage, outbox } from "@headwater/persist";

const titles = origin(() => ["Emma"]);

const send = outbox({
  name: "edits",
  storage: memoryStorage(),
  handlers: {
    add: {
      action: (book: { title: string }, { idempotencyKey }) => [book, idempotencyKey.length],
      optimistic: (edit, { title }: { title: string }) => edit(titles, (list) => [...list, title]),
      cleans: ({ title }: { title: string }) => [titles, title],
    },
    remove: { action: (at: number) => at, cleans: [titles] },
    clear: { action: () => undefined },
  },
});

export const id: Promise<string> = send.add({ title: "Persuasion" });
void send.clear();
// @ts-expect-error The payload is typed by the action.
void send.add({ name: "Persuasion" });
// @ts-expect-error The payload is required.
void send.remove();
// @ts-expect-error There is no such handler.
void send.rename;

export const labels = send.pending.state.data?.map((entry): string => {
  if (entry.handler === "add") return entry.payload.title;
  if (entry.handler === "remove") return entry.payload.toFixed();
  // @ts-expect-error An entry that can't be read has no known payload.
  return entry.payload.title;
});

const declared = outbox<{ add: { title: string } }>({
  name: "declared",
  storage: memoryStorage(),
  handlers: {
    add: {
      action: ({ title }, { signal }) => [title.length, signal.aborted],
      // @ts-expect-error One type argument types every function's payload.
      optimistic: (edit, { name }) => edit(titles, (list) => [...list, `${name}`]),
    },
  },
});
void declared.add({ title: "Emma" });
// @ts-expect-error It types the methods too.
void declared.add("Emma");
