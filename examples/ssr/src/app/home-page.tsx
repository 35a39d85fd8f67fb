import { useScoped, useSuspenseData } from "@headwater/react";
import { useState } from "react";
import { BookSearch } from "./book-search";
import { Document } from "./document";
import { me, todo, todos, type Todo } from "./providers";
import { Section } from "./section";

export function HomePage() {
  // Outside any boundary, so it is part of the first HTML that is sent.
  const { user } = useSuspenseData(me);
  return (
    <Document>
      <header>
        <h1>Library</h1>
        <form method="post" action="/logout">
          <span>{`Logged in as ${user}`}</span>
          <button>Log out</button>
        </form>
      </header>
      <Section title="Reading list" loading="Loading your list…">
        <ReadingList />
      </Section>
      <Section title="Books" loading="Loading the books…">
        <BookSearch />
      </Section>
    </Document>
  );
}

function ReadingList() {
  const items = useSuspenseData(todos);
  return (
    <ul>
      {items.map((item) => (
        <Item key={item.id} {...item} />
      ))}
    </ul>
  );
}

function Item({ id, text, completed, owner }: Todo) {
  const record = useScoped(todo.query({ urlParams: { id } }));
  const [failed, setFailed] = useState(false);
  const toggle = () =>
    record.update({ completed: !completed }).then(
      () => setFailed(false),
      () => setFailed(true),
    );
  return (
    <li>
      <label>
        <input type="checkbox" checked={completed} onChange={toggle} /> {text}
      </label>
      {failed ? <small role="alert">Not saved</small> : <small>{owner}</small>}
    </li>
  );
}
