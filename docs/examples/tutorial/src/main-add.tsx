import { useRead } from "headwater/react";
import { createRoot } from "react-dom/client";
import { AddTodo } from "./add-todo";
import { todos } from "./todos";

function App() {
  const { data, error } = useRead(todos);
  return (
    <main>
      <AddTodo />
      {error && <p role="alert">Couldn't load: {error.message}</p>}
      <ul>
        {data?.map((todo) => (
          <li key={todo.id}>{todo.text}</li>
        ))}
      </ul>
    </main>
  );
}

createRoot(document.getElementById("root")!).render(<App />);
