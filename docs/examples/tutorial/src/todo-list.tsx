import { useWrite } from "headwater/react";
import { deleteTodo, toggleTodo } from "./changes";
import type { Todo } from "./todos";

export function TodoList({ items }: { items: Todo[] }) {
  const [toggle, toggling] = useWrite(toggleTodo);
  const [remove, removing] = useWrite(deleteTodo);

  return (
    <>
      <ul>
        {items.map((todo) => (
          <li key={todo.id}>
            <label>
              <input type="checkbox" checked={todo.completed} onChange={() => toggle(todo)} />
              {todo.text}
            </label>{" "}
            <button onClick={() => remove(todo)}>Delete</button>
          </li>
        ))}
      </ul>
      {toggling.error && <p role="alert">Couldn't save: {toggling.error.message}</p>}
      {removing.error && <p role="alert">Couldn't delete: {removing.error.message}</p>}
    </>
  );
}
