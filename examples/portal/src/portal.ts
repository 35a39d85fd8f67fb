import { createState } from "@headwater/state";

/** The one store. It starts with the shell's state alone; each widget adds its own as it loads. */
export const portal = createState({
  id: "portal",
  initial: { open: { catalogue: true, queue: true, notes: true, history: false } },
});

/** The one message, whose payload is a book's id. Its sender and its listener don't import each other. */
export const BOOK_PICKED = "book/picked";
