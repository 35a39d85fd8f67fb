import type { Handler, RecordedRequest } from "../server/exchange";
import { MockServer, type ServerOptions } from "../server/mock-server";
import { refuse, serveCollection } from "./collection";
import { type RestData, sampleData } from "./sample-data";
import { type Session, Sessions } from "./sessions";

/** Options of `startRestServer`. */
export interface RestServerOptions extends ServerOptions {
  /** Ask for a token on the collections, and give each user a copy of the data. */
  auth?: boolean;
  /** Collections to start with in place of the samples. */
  data?: Partial<RestData>;
  /** Put before every built-in path, such as `"/api"`. */
  prefix?: string;
}

/** Books, authors and todos over REST, with optional logins. */
export class RestServer extends MockServer {
  /** What is served without `auth`. Change it to act as another client would. */
  data: RestData;
  /** Whether the collections ask for a token. */
  auth: boolean;

  #options: RestServerOptions;
  #sessions = new Sessions();
  #dataByUser = new Map<string, RestData>();

  constructor(options: RestServerOptions = {}) {
    super(options);
    this.#options = options;
    this.data = this.#startingData();
    this.auth = options.auth ?? false;
    const { prefix = "" } = options;
    for (const name of ["authors", "books", "todos"] as const) {
      const handler: Handler = ({ request, params }) => {
        const user = this.userOf(request);
        if (this.auth && user === undefined) return refuse(401, "A valid token is needed");
        const data = this.auth ? this.dataOf(user!) : this.data;
        return serveCollection(data[name], request, params.id);
      };
      this.define(`${prefix}/${name}`, handler);
      this.define(`${prefix}/${name}/:id`, handler);
    }
    this.define(`POST ${prefix}/login`, ({ request }) => {
      const user = textField(request, "user");
      return user ? { json: this.login(user) } : refuse(400, "The body must name a user");
    });
    this.define(`POST ${prefix}/refresh`, ({ request }) => {
      const json = this.#sessions.refresh(textField(request, "refreshToken"));
      return json ? { json } : refuse(401, "The refresh token is unknown or used");
    });
    this.define(`GET ${prefix}/me`, ({ request }) => {
      const user = this.userOf(request);
      return user === undefined ? refuse(401, "A valid token is needed") : { json: { user } };
    });
  }

  /** Logs a user in with no request. */
  login(user: string): Session {
    return this.#sessions.login(user);
  }

  /** The user whose valid token a request carries. */
  userOf(request: RecordedRequest): string | undefined {
    return this.#sessions.userOf(request);
  }

  /** Makes every token so far invalid. Refresh tokens keep working. */
  expireTokens(): void {
    this.#sessions.expireTokens();
  }

  /** What this user is served with `auth`: a copy of the data, each row with its `owner`. */
  dataOf(user: string): RestData {
    let data = this.#dataByUser.get(user);
    if (!data) {
      data = this.#startingData();
      for (const row of [...data.authors, ...data.books, ...data.todos]) {
        Object.assign(row, { owner: user });
      }
      this.#dataByUser.set(user, data);
    }
    return data;
  }

  /** Also restores the data and logs everyone out. */
  override reset(): void {
    super.reset();
    this.data = this.#startingData();
    this.auth = this.#options.auth ?? false;
    this.#sessions = new Sessions();
    this.#dataByUser.clear();
  }

  #startingData(): RestData {
    return JSON.parse(JSON.stringify({ ...sampleData(), ...this.#options.data })) as RestData;
  }
}

function textField({ body }: RecordedRequest, name: string): string {
  const value = (body as Record<string, unknown> | null | undefined)?.[name];
  return typeof value === "string" ? value : "";
}

/** Starts the REST server on loopback. */
export function startRestServer(options?: RestServerOptions): Promise<RestServer> {
  return new RestServer(options).listen();
}
