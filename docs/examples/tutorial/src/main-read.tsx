import { useRead } from "headwater/react";
import { createRoot } from "react-dom/client";
import { todos } from "./todos";

function App() {
  const { data, error } = useRead(todos);
  if (error) return <p role="alert">Couldn't load: {error.message}</p>;
  if (!data) return <p>Loading…</p>;
  return (
    <ul>
      {data.map((todo) => (
        <li key={todo.id}>{todo.text}</li>
      ))}
    </ul>
  );
}

createRoot(document.getElementById("root")!).render(<App />);
