import { Suspense } from "react";
import { Preload } from "../headwater";
import { books } from "../providers";
import { BookList } from "./book-list";

export default function Page() {
  return (
    <Suspense fallback={<p>Loading…</p>}>
      <Preload providers={[books]}>
        <BookList />
      </Preload>
    </Suspense>
  );
}
