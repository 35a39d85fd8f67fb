import { useData } from "@headwater/react";
import { session } from "../data/session";
import { Login } from "./login";
import { Workspace } from "./workspace";

export function App() {
  const { user, token } = useData(session) ?? {};
  return user ? <Workspace key={token} user={user} /> : <Login />;
}
