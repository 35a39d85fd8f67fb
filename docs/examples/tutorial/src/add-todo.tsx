import { useWrite } from "headwater/react";
import { useState } from "react";
import { todos } from "./todos";

export function AddTodo() {
  const [text, setText] = useState("");
  const [add, { pending, error }] = useWrite(async () => {
    await todos.create({ text, completed: false });
    setText("");
  });

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        add();
      }}
    >
      <input aria-label="New todo" value={text} onChange={(event) => setText(event.target.value)} />
      <button disabled={pending || !text.trim()}>Add</button>
      {error && <p role="alert">Couldn't add: {error.message}</p>}
    </form>
  );
}
