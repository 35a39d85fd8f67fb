import type { RecordedRequest } from "../server/exchange";

/** What logging in gives. */
export interface Session {
  user: string;
  token: string;
  refreshToken: string;
}

/** Bearer tokens, and refresh tokens that work once. */
export class Sessions {
  #users = new Map<string, string>();
  #refreshable = new Map<string, string>();
  #issued = 0;

  login(user: string): Session {
    const serial = ++this.#issued;
    const session = { user, token: `token-${serial}`, refreshToken: `refresh-${serial}` };
    this.#users.set(session.token, user);
    this.#refreshable.set(session.refreshToken, user);
    return session;
  }

  refresh(refreshToken: string): Session | undefined {
    const user = this.#refreshable.get(refreshToken);
    this.#refreshable.delete(refreshToken);
    return user === undefined ? undefined : this.login(user);
  }

  userOf(request: RecordedRequest): string | undefined {
    return this.#users.get(/^Bearer (.+)$/i.exec(request.headers.authorization ?? "")?.[1] ?? "");
  }

  expireTokens(): void {
    this.#users.clear();
  }
}
