import { useData, useWrite } from "@headwater/react";
import { Navigate, useSearchParams } from "react-router";
import { logIn } from "../data/api";
import { session } from "../data/session";
import { urlAfterLogin } from "../urls";
import { Avatar, Logo } from "./marks";
import { ServerControls } from "./server-controls";

const ACCOUNTS = ["Jane Austen", "Mary Shelley", "Herman Melville"];

export function Login() {
  const [run, { pending, error }] = useWrite(logIn);
  const { user, hasExpired } = useData(session) ?? {};
  const [search] = useSearchParams();
  if (user) return <Navigate to={urlAfterLogin(search)} replace />;

  return (
    <main className="login">
      <div className="card">
        <Logo />
        <h1>Choose an account</h1>
        <p>Log in as someone else in a private window to see each other’s edits arrive.</p>
        {hasExpired && (
          <p role="alert" className="error">
            Your login has expired. Log in again, and any unsent edits will be sent.
          </p>
        )}
        {ACCOUNTS.map((name, at) => (
          <button
            key={name}
            autoFocus={!at}
            aria-disabled={pending}
            onClick={() => pending || run(name)}
          >
            <Avatar name={name} /> {name}
          </button>
        ))}
        {error && (
          <p role="alert" className="error">
            Couldn’t log in: {error.message}
          </p>
        )}
      </div>
      {error && (
        <div className="card">
          <ServerControls />
        </div>
      )}
    </main>
  );
}
