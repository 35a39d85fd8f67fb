import { useRead } from "@headwater/solid";
import { For } from "solid-js";
import { books } from "./providers";

export function Found(props) {
  const found = useRead(() => books.query({ text: props.text }), { keepPrevious: true });
  return <For each={found.data}>{(book) => <p>{book.title}</p>}</For>;
}
