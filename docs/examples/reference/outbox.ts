// #region outbox
import { Fetch } from "@headwater/http";
import { indexedDb, outbox } from "@headwater/persist";
// #endregion

declare const session: { userId?: string };

// #region outbox
type Note = { id: string; text: string };

const notes = new Fetch<Note[]>({ id: "notes", url: "/notes" });

const send = outbox<{ addNote: Note }>({
  name: "notes",
  storage: indexedDb("library"),
  owner: () => session.userId,
  handlers: {
    addNote: {
      action: (note, { idempotencyKey, signal }) =>
        notes.create(note, { signal, headers: { "Idempotency-Key": idempotencyKey } }),
      optimistic: (edit, note) =>
        edit(notes, (list) => [...list.filter(({ id }) => id !== note.id), note]),
    },
  },
});

await send.addNote({ id: crypto.randomUUID(), text: "Return Emma" }); // stored, and on screen
// #endregion
