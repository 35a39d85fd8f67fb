import { providers } from "headwater";
import { Fetch } from "headwater/http";
import { useRead } from "headwater/react";
import { api, book, bookById } from "./library";

type Todo = { id: number; text: string; completed: boolean };

// #region stale-time
export const todos = new Fetch<Todo[]>({
  ...api,
  id: "todos",
  url: "/todos",
  tags: "planner",
  staleTime: 30_000,
});
// #endregion

export function cleanOne() {
  // #region clean
  bookById(2).cleanCache(); // one book
  // #endregion
}

export function cleanAll() {
  // #region clean
  book.cleanCache(); // every book that was read by its id
  // #endregion
}

export function cleanTag() {
  // #region clean
  providers.getByTag("planner").cleanCache(); // every provider with this tag
  // #endregion
}

// #region refresh
export function RefreshButton() {
  const { loading, refresh } = useRead(todos);
  return (
    <button onClick={refresh} disabled={loading}>
      Refresh
    </button>
  );
}
// #endregion

// #region poll
export function Progress() {
  const { data } = useRead(todos, {
    poll: ({ data }) => (data?.every((todo) => todo.completed) ? false : 2000),
  });
  return <p>{data?.filter((todo) => !todo.completed).length} left</p>;
}
// #endregion
