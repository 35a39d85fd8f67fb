"use client";

import { providers } from "@headwater/core";
import { useEffect } from "react";
import { logIn } from "../actions";

export default function Login() {
  // Both a logout and an expired session lead here, with the last user's data still in the cache.
  useEffect(() => void providers.reset(), []);
  return (
    <section>
      <h2>Log in</h2>
      <form action={logIn}>
        <input name="name" aria-label="Name" placeholder="Any name" required />
        <button>Log in</button>
      </form>
    </section>
  );
}
