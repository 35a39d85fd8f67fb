import { Fetch } from "headwater/http";
import { baseUrl, type Todo, todos } from "./todos";

const todo = new Fetch<Todo>({ id: "todo", baseUrl, url: "/todos/:id", cleans: [todos] });

const byId = (id: number) => todo.query({ urlParams: { id } });

export const toggleTodo = ({ id, completed }: Todo) =>
  byId(id).update(
    { completed: !completed },
    {
      optimistic: (edit) =>
        edit(todos, (list) =>
          list.map((each) => (each.id === id ? { ...each, completed: !completed } : each)),
        ),
      queue: `todo ${id}`,
    },
  );

export const deleteTodo = ({ id }: Todo) =>
  byId(id).delete(undefined, {
    optimistic: (edit) => edit(todos, (list) => list.filter((each) => each.id !== id)),
    queue: `todo ${id}`,
  });
