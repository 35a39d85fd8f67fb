import { useRead } from "headwater/react";
import { createRoot } from "react-dom/client";
import { AddTodo } from "./add-todo";
import { TodoList } from "./todo-list";
import { todos } from "./todos";

function App() {
  const { data, error } = useRead(todos);
  return (
    <main>
      <AddTodo />
      {error && <p role="alert">Couldn't load: {error.message}</p>}
      {data && <TodoList items={data} />}
    </main>
  );
}

createRoot(document.getElementById("root")!).render(<App />);
