import { useRead } from "headwater/react";
import { createRoot } from "react-dom/client";
import { AddTodo } from "./add-todo";
import { Footer } from "./footer";
import { TodoList } from "./todo-list";
import { view } from "./view";

function App() {
  const { data, error } = useRead(view);
  return (
    <main>
      <AddTodo />
      {error && <p role="alert">Couldn't load: {error.message}</p>}
      {data && <TodoList items={data.items} />}
      <Footer />
    </main>
  );
}

createRoot(document.getElementById("root")!).render(<App />);
