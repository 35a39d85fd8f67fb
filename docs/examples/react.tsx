import { origin, type Source } from "@headwater/core";
import { useRead, useWrite } from "@headwater/react";
import { type ReactNode, useState } from "react";

export interface Api {
  search(text: string, signal: AbortSignal): Promise<string[]>;
  add(title: string): Promise<void>;
}

export function createShelf(api: Api): () => ReactNode {
  const titles = origin<string[], { text: string }>(({ query, signal }) =>
    api.search(query.text, signal),
  );

  function Add({ title, list }: { title: string; list: Source<string[]> }) {
    const [add, { pending, error }] = useWrite((input: string) => api.add(input), {
      optimistic: (edit, input) => edit(list, (all) => [...all, input]),
      cleans: [titles],
    });
    return (
      <button disabled={pending} onClick={() => add(title)}>
        {error ? "Try again" : "Add"}
      </button>
    );
  }

  return function Shelf() {
    const [text, setText] = useState("");
    const found = titles.query({ text });
    const { data, error } = useRead(found, { keepPrevious: true, debounce: 200 });
    return (
      <>
        <input aria-label="Title" value={text} onChange={(event) => setText(event.target.value)} />
        {error && <p role="alert">{error.message}</p>}
        <ul>
          {data?.map((title) => (
            <li key={title}>{title}</li>
          ))}
        </ul>
        <Add title={text} list={found} />
      </>
    );
  };
}
