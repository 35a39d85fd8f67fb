import type { Source } from "@headwater/core";
import { useDataLoadedError } from "@headwater/react";
import { deleteTodo, type Todo, toggleTodo } from "./providers";

export function TodoList({
  title,
  list,
  empty,
}: {
  title: string;
  list: Source<Todo[]>;
  empty: string;
}) {
  const [items, loaded, error] = useDataLoadedError(list);
  if (!items && error) return null;
  return (
    <section className="todos" aria-label={title} aria-busy={!loaded}>
      <h2>
        {title} {items && <span className="count">{items.length}</span>}
      </h2>
      {!items && <p className="empty">Loading…</p>}
      {items?.length === 0 && <p className="empty">{empty}</p>}
      <ul>
        {items?.map((todo) => (
          <li key={todo.id}>
            <label>
              <input type="checkbox" checked={todo.completed} onChange={() => toggleTodo(todo)} />
              <span>{todo.text}</span>
            </label>
            <button
              className="delete"
              aria-label={`Delete ${todo.text}`}
              onClick={() => deleteTodo(todo)}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}
