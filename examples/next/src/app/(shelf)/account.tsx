"use client";

import { me } from "@headwater/example-bookshelf/providers";
import { useData } from "@headwater/react";
import { logOut } from "../actions";

export function Account() {
  const user = useData(me)?.user;
  return (
    <header>
      <span>{user && `Signed in as ${user}`}</span>
      <form action={logOut}>
        <button>Log out</button>
      </form>
    </header>
  );
}
