import { randomUUID } from "node:crypto";
import { type Book, sampleData } from "../rest/sample-data";
import type { Exchange, Handler, Reply } from "../server/exchange";
import { MockServer, type ServerOptions } from "../server/mock-server";

/** A book on one user's shelf. */
export type ShelvedBook = Book & { read: boolean };

const ANONYMOUS = { id: 4, name: "Anonymous" };

const refusal = (status: number, message: string): Reply => ({ status, json: { message } });

function firstBooksOf(user: string): ShelvedBook[] {
  const diary = { id: 6, title: `Diary of ${user}`, authorId: ANONYMOUS.id, year: 1900 };
  return [...sampleData().books, diary].map((book) => ({ ...book, read: false }));
}

/** A field of a request's body, if it is text that isn't blank. */
function textIn({ request }: Exchange, field: string): string | undefined {
  const value = (request.body as Record<string, unknown> | undefined)?.[field];
  return (typeof value === "string" && value.trim()) || undefined;
}

/** The API of the Next, Nuxt and SvelteKit examples. It knows its users by the cookie `session`. */
export class BookshelfServer extends MockServer {
  readonly #users = new Map<string, string>();
  readonly #shelves = new Map<string, ShelvedBook[]>();

  constructor(options?: ServerOptions) {
    super(options);
    this.define("GET /api/authors", () => ({ json: [...sampleData().authors, ANONYMOUS] }));
    this.define("POST /api/login", (exchange) => {
      const user = textIn(exchange, "user");
      return user ? { json: { token: this.login(user) } } : refusal(400, "A name is needed");
    });
    this.#definePrivate("GET /api/me", (user) => ({ json: { user } }));
    this.#definePrivate("GET /api/books", (user) => ({ json: this.booksOf(user) }));
    this.#definePrivate("POST /api/books", (user, exchange) => {
      const title = textIn(exchange, "title");
      if (!title) return refusal(400, "A title is needed");
      const books = this.booksOf(user);
      const id = Math.max(0, ...books.map((book) => book.id)) + 1;
      books.push({ id, title, authorId: ANONYMOUS.id, year: 2000, read: false });
      return { status: 201, json: books.at(-1) };
    });
    for (const method of ["GET", "PATCH"]) {
      this.#definePrivate(`${method} /api/books/:id`, (user, { params, request }) => {
        const book = this.booksOf(user).find(({ id }) => `${id}` === params.id);
        return book ? { json: Object.assign(book, request.body) } : refusal(404, "Not found");
      });
    }
  }

  /** Starts a session with no request, and returns its token. */
  login(user: string): string {
    const token = `token-${randomUUID()}`;
    this.#users.set(token, user);
    return token;
  }

  /** Ends every session. */
  expireTokens(): void {
    this.#users.clear();
  }

  /** A user's books. Changes to the list are changes to the server's data. */
  booksOf(user: string): ShelvedBook[] {
    if (!this.#shelves.has(user)) this.#shelves.set(user, firstBooksOf(user));
    return this.#shelves.get(user)!;
  }

  override reset(): void {
    super.reset();
    this.#users.clear();
    this.#shelves.clear();
  }

  #definePrivate(match: string, answer: (user: string, exchange: Exchange) => Reply): void {
    const handler: Handler = (exchange) => {
      const token = /(?:^|;\s*)session=([^;]*)/.exec(exchange.request.headers.cookie ?? "")?.[1];
      const user = this.#users.get(token ?? "");
      return user === undefined ? refusal(401, "Log in first") : answer(user, exchange);
    };
    this.define(match, handler);
  }
}

/** Starts the bookshelf's API on a free loopback port. */
export function startBookshelfServer(options?: ServerOptions): Promise<BookshelfServer> {
  return new BookshelfServer(options).listen();
}
