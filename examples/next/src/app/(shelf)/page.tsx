import { shelf } from "@headwater/example-bookshelf/providers";
import { Preload } from "../../headwater";
import { addBook } from "../actions";
import { Shelf } from "./shelf";

export default function Home() {
  return (
    <section>
      <Preload providers={[shelf]}>
        <Shelf />
      </Preload>
      <form action={addBook}>
        <input name="title" aria-label="Title" placeholder="Title" required />
        <button>Add</button>
      </form>
    </section>
  );
}
