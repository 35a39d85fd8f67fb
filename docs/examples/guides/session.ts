// #region session
import { derive, onError, providers } from "headwater";
import { LocalStorage } from "headwater/browser-storage";
import { Fetch, isHttpError } from "headwater/http";
// #endregion
import type { Book } from "./library";

// #region session
type Session = { user?: string; token?: string; refreshToken?: string };

export const session = new LocalStorage<Session>({ id: "session" });
export const currentUser = derive(({ get }) => get(session).user);

const login = new Fetch({ baseUrl: "/api", url: "/login" });

export const signIn = async (credentials: { user: string; password: string }) =>
  session.update(await login.create<Session>(credentials));

export const logOut = () => session.delete();

// When a user leaves, in this tab or another, forget all that was loaded for them.
let user = session.readSync().user;
session.subscribe(() => {
  const previous = user;
  user = session.readSync().user;
  if (previous && previous !== user) providers.reset({ refetch: !!user });
});
// #endregion

// #region api
const renewal = new Fetch({ baseUrl: "/api", url: "/refresh" });

export const api = {
  baseUrl: "/api",
  headers: () => ({ authorization: `Bearer ${session.readSync().token}` }),
  async refreshAuth() {
    const { user, refreshToken } = session.readSync();
    await session.update({ user, ...(await renewal.create<Session>({ refreshToken })) });
  },
};

export const myBooks = new Fetch<Book[]>({ ...api, id: "my-books", url: "/books" });
// #endregion

// #region expired
onError(({ error }) => {
  if (isHttpError(error, 401)) logOut();
});
// #endregion
