import { useRead, useWrite } from "@headwater/solid";
import { For, Show, Suspense } from "solid-js";
import { addBook, author, books } from "./providers";

// #region read
function Books() {
  const list = useRead(() => books, { poll: 60_000 });
  const add = useWrite(addBook, { cleans: [books] });
  return (
    <Suspense fallback={<p>Loading…</p>}>
      <Show
        when={list.status !== "error"}
        fallback={<button onClick={list.refresh}>Try again</button>}
      >
        <ul>
          <For each={list.data}>{(book) => <Row book={book} />}</For>
        </ul>
      </Show>
      <button disabled={add.pending} onClick={() => add.run("Sanditon")}>
        Add
      </button>
    </Suspense>
  );
}

function Row(props) {
  const writer = useRead(() => author.query({ id: props.book.authorId }));
  return (
    <li>
      {props.book.title}, by {writer.data?.name}
    </li>
  );
}
// #endregion

export const Shelf = () => (
  <main>
    <Books />
  </main>
);
