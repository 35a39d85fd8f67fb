import { Document } from "./document";

export function LoginPage() {
  return (
    <Document>
      <header>
        <h1>Library</h1>
      </header>
      <section>
        <h2>Any name will do: each has its own data</h2>
        <form method="post" action="/login">
          <input name="user" aria-label="User name" placeholder="user-1" required />
          <button>Log in</button>
        </form>
      </section>
    </Document>
  );
}
