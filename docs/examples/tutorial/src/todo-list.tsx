import { useWrite } from "headwater/react";
import { useState } from "react";
import { deleteTodo, toggleTodo } from "./changes";
import type { Todo } from "./todos";

export function TodoList({ items }: { items: Todo[] }) {
  const [errors, setErrors] = useState<Record<number, string | undefined>>({});
  const onSettled = (_answer: unknown, error: Error | null, { id }: Todo) =>
    setErrors((old) => ({ ...old, [id]: error?.message }));

  const [toggle] = useWrite(toggleTodo, { onSettled });
  const [remove] = useWrite(deleteTodo, { onSettled });

  return (
    <ul>
      {items.map((todo) => (
        <li key={todo.id}>
          <label>
            <input type="checkbox" checked={todo.completed} onChange={() => toggle(todo)} />
            {todo.text}
          </label>{" "}
          <button onClick={() => remove(todo)}>Delete</button>
          {errors[todo.id] && <p role="alert">Couldn't save: {errors[todo.id]}</p>}
        </li>
      ))}
    </ul>
  );
}
