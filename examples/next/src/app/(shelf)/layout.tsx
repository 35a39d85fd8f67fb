// A layout isn't rendered again on a navigation between its pages, so `me` is read once.
import { me } from "@headwater/example-bookshelf/providers";
import type { ReactNode } from "react";
import { Preload } from "../../headwater";
import { Account } from "./account";

export default function ShelfLayout({ children }: { children: ReactNode }) {
  return (
    <Preload providers={[me]}>
      <Account />
      {children}
    </Preload>
  );
}
