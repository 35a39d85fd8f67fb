// #region readme
import { derive, origin } from "@headwater/core";
// #endregion

// #region readme
const books = origin(({ signal }) => fetch("/books", { signal }).then((answer) => answer.json()));
const count = derive(({ get }) => get(books).length);

count.subscribe(({ data }) => console.log(data));
books.cleanCache(); // The books are fetched again, and the count follows.
// #endregion
