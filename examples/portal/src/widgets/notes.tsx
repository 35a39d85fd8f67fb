import { useData } from "@headwater/react";
import { usePath, useUiState } from "@headwater/state/react";
import { type SyntheticEvent, useEffect, useRef } from "react";
import { books } from "../library";
import { BOOK_PICKED, portal } from "../portal";

type Note = { bookId: number; text: string };

const store = portal.addInitial({
  notes: [{ bookId: 1, text: "Every visit and every letter changes someone’s mind." }] as Note[],
});

store.addReducer(
  (notes, { type, payload }) => (type === "notes/added" ? [...notes, payload as Note] : undefined),
  "notes",
  { at: "notes" },
);

function NoteForm() {
  // The draft needs no reducer, and goes when the widget is closed.
  const {
    value: draft,
    updateValue,
    resetValue,
    handleInputChange,
  } = useUiState("notes", "draft", { bookId: 1, text: "" });
  const field = useRef<HTMLTextAreaElement>(null);
  const text = draft.text.trim();

  useEffect(
    () =>
      portal.onMessage<number>(BOOK_PICKED, (bookId) => {
        updateValue((old) => ({ ...old, bookId }));
        field.current?.focus();
      }),
    [updateValue],
  );

  function save(event: SyntheticEvent) {
    event.preventDefault();
    store.dispatch({ type: "notes/added", payload: { ...draft, text } });
    resetValue();
  }

  return (
    <form onSubmit={save}>
      <textarea
        ref={field}
        name="text"
        aria-label="Note"
        placeholder="What stayed with you?"
        rows={2}
        value={draft.text}
        onChange={handleInputChange}
      />
      <select name="bookId" aria-label="Book" value={draft.bookId} onChange={handleInputChange}>
        {useData(books)?.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
      <button className="primary" disabled={!text}>
        Save note
      </button>
    </form>
  );
}

export default function Notes() {
  const [notes] = usePath(store, "notes");
  const all = useData(books);
  return (
    <div className="split">
      <NoteForm />
      <ul className="quotes">
        {notes
          .map(({ bookId, text }, at) => (
            <li key={at}>
              <p>{text}</p>
              <small>{all?.find(({ id }) => id === bookId)?.title}</small>
            </li>
          ))
          .reverse()}
      </ul>
    </div>
  );
}
