import { HeadwaterError, type Source } from "@headwater/core";
import { parentOf, signalOf } from "@headwater/core/addon";
import { SECRET_NAME } from "../errors/credentials";
import { Fetch } from "../fetch/fetch";
import { settingsOf } from "../origin/origin-state";
import type { Sender } from "../origin/sender";
import { startRequest } from "../origin/start-request";
import type { HttpQuery } from "../url/build-url";
import { membersOf } from "./parameters";
import { headersFor, type OpenApiQuery, type RequestSettings, urlFor } from "./request";

/** The base class is typed for `HttpQuery`, though none of its keys is used here. */
type EndpointQuery = OpenApiQuery & HttpQuery;

/** Keys and tokens that only say where in the data a request is, or which request it is. */
const NO_CREDENTIAL = /idempoten|partition|pag(?:e|in)|continu|next/i;

/** The options that shape the requests of a path's provider. */
export const requestSettingsOf = (endpoint: Source): RequestSettings =>
  settingsOf(endpoint) as RequestSettings;

/**
 * The reads of one path. A provider with a query string or headers is the child of the one with
 * just its path parameters. So a write's clean reaches it wherever it is kept: in another tab, a
 * saved cache or Redis, where there may be no provider to find.
 */
export class Endpoint extends Fetch<unknown, EndpointQuery> {
  override query(params?: EndpointQuery | null): this;
  override query(params: EndpointQuery): never;
  override query(params?: OpenApiQuery | null): this {
    const { path, query, header } = params ?? {};
    const hasLevels =
      !parentOf(this) && membersOf(path).length && membersOf({ ...query, ...header }).length;
    return hasLevels ? super.query({ path }).query({ query, header }) : super.query(params);
  }

  override getChildQueryMethod(params: OpenApiQuery): OpenApiQuery {
    for (const [name] of membersOf(params?.header)) {
      if (!SECRET_NAME.test(name) || NO_CREDENTIAL.test(name)) continue;
      const message = `"${name}" is a credential, and belongs in \`headers\``;
      throw new HeadwaterError("INVALID_QUERY", this.id, message);
    }
    const own = this.queryValue;
    return {
      path: { ...own.path, ...params?.path },
      query: { ...own.query, ...params?.query },
      header: { ...own.header, ...params?.header },
    };
  }

  override readMethod(): Promise<unknown> {
    const headers = headersFor(requestSettingsOf(this), this.queryValue);
    return startRequest(this as unknown as Sender, {
      kind: "read",
      signal: signalOf(this),
      headers,
    });
  }

  "~url"(): string {
    return urlFor(requestSettingsOf(this), this.queryValue, this.id);
  }
}
