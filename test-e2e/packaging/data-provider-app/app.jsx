// An app written for Data Provider 4. It must never name Headwater.
import { Axios } from "@data-provider/axios";
import { LocalStorage } from "@data-provider/browser-storage";
import { providers, Selector, storeManager } from "@data-provider/core";
import { useData, useDataLoadingError, withData } from "@data-provider/react";
import { Notes } from "notes-addon";
import { createRoot } from "react-dom/client";
import { Provider, useSelector } from "react-redux";
import { combineReducers, createStore } from "redux";

const store = createStore(
  combineReducers({
    data: storeManager.reducer,
    notesWritten: (count = 0, action) => (action.type === "noteWritten" ? count + 1 : count),
  }),
);
storeManager.setStore(store, "data");

providers.getByTag("axios").config({ baseUrl: "/api", retries: 0 });
providers.getByTag("notes").config({ placeholder: "no note" });

const books = new Axios({ id: "books", url: "/books", initialState: { data: [] } });
const authors = new Axios({ id: "authors", url: "/authors" });
const book = new Axios({ id: "book", url: "/books/:id" });
const authorId = new LocalStorage({ id: "settings" }).query({ prop: "authorId" });
const notes = new Notes({ id: "notes" });
notes.onChild("written", () => store.dispatch({ type: "noteWritten" }));

const shelf = new Selector(
  [books, authors],
  authorId,
  (_query, [allBooks, allAuthors], wanted) =>
    allBooks
      .filter((each) => !wanted || each.authorId === wanted)
      .map((each) => ({ ...each, author: allAuthors.find(({ id }) => id === each.authorId).name })),
  { id: "shelf", initialState: { data: [] } },
);

const Note = withData(({ bookId }) => notes.query({ bookId }), "note")(({ note }) => <i>{note}</i>);

function Book({ id, title, author }) {
  const remove = () =>
    book
      .query({ urlParams: { id } })
      .delete()
      .then(() => books.cleanCache());
  return (
    <li>
      <p>
        {title}, {author}: <Note bookId={id} />
      </p>
      <button onClick={() => notes.query({ bookId: id }).write("lent")}>Lend {title}</button>
      <button onClick={remove}>Remove {title}</button>
    </li>
  );
}

function Shelf() {
  const [list, loading, error] = useDataLoadingError(shelf);
  if (error) return <p role="alert">{error.message}</p>;
  return (
    <ul aria-busy={loading}>
      {list.map((each) => (
        <Book key={each.id} {...each} />
      ))}
    </ul>
  );
}

function App() {
  const filtered = useData(authorId);
  const stored = useSelector((state) => state.data.books?.data.length);
  const written = useSelector((state) => state.notesWritten);
  return (
    <>
      <output>
        {stored} books, {written} notes
      </output>
      <button onClick={() => authorId.update(filtered ? null : 1)}>
        {filtered ? "Everyone" : "Only Austen"}
      </button>
      <button onClick={() => books.create({ title: "Persuasion", authorId: 1 })}>Add</button>
      <button onClick={() => shelf.cleanDependenciesCache()}>Refresh</button>
      <Shelf />
    </>
  );
}

createRoot(document.getElementById("root")).render(
  <Provider store={store}>
    <App />
  </Provider>,
);
