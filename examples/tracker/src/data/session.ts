import { LocalStorage } from "@headwater/browser-storage";
import { providers } from "@headwater/core";
import { Fetch } from "@headwater/http";
import type { User } from "./model";

type Session = { token?: string; user?: User };

export const session = new LocalStorage<Session>({ id: "tracker-session" });

const login = new Fetch({ id: "login", url: "/api/login" });

export function authHeaders(): Record<string, string> {
  const { token } = session.readSync();
  return token ? { authorization: `Bearer ${token}` } : {};
}

export async function logIn(name: string): Promise<void> {
  await session.update(await login.create<Session>({ name }));
}

export const logOut = () => session.delete();

/**
 * Runs `begin` for each session, and what it returns at that session's end. Then everything that
 * was loaded is forgotten. Logging out in another tab counts too, as `LocalStorage` follows it.
 */
export function duringEachSession(begin: () => () => void): void {
  let token: string | undefined;
  let end: (() => void) | undefined;
  session.subscribe(() => {
    const now = session.readSync().token;
    if (now === token) return;
    token = now;
    if (end) {
      end();
      providers.reset();
    }
    end = token ? begin() : undefined;
  });
}
