import { LocalStorage } from "@headwater/browser-storage";
import { providers } from "@headwater/core";
import type { User } from "./model";

/** Who is logged in. All tabs share it, so they log in and out together. */
export const session = new LocalStorage<{ token?: string; user?: User; hasExpired?: boolean }>({
  id: "tracker-session",
});

export function authHeaders(): Record<string, string> {
  const { token } = session.readSync();
  return token ? { authorization: `Bearer ${token}` } : {};
}

export const logOut = () => session.delete();

/** Logs out because the server no longer takes the token. The login screen then says so. */
export const expireSession = () => session.update({ hasExpired: true });

/**
 * Runs `begin` for each session, and what it returns at that session's end. Then everything that
 * was loaded is forgotten, and what is still on screen asks for nothing more.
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
      providers.reset({ refetch: false });
    }
    end = token ? begin() : undefined;
  });
}
