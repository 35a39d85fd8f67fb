import { HeadwaterError } from "@headwater/core";

/** Where a repository is, and what opens it. */
export interface Endpoint {
  url: string;
  accessToken: string | undefined;
}

/** Checks the `url` option, and takes out a token that is written into it. */
export function endpointOf(
  options: { url?: string; accessToken?: string },
  providerId: string,
): Endpoint {
  const given = `${options.url ?? ""}`.trim();
  const page = given.startsWith("/") ? globalThis.location?.href : undefined;
  let url: URL | undefined;
  try {
    url = new URL(given, page);
  } catch {
    // Refused below, without the text, which may hold a token.
  }
  if (!url?.protocol.startsWith("http")) {
    const message = 'url must be an API endpoint, such as "https://my-repo.cdn.prismic.io/api/v2"';
    throw new HeadwaterError("INVALID_OPTIONS", providerId, message);
  }
  return {
    url: url.origin + url.pathname.replace(/\/$/, ""),
    accessToken: options.accessToken || url.searchParams.get("access_token") || undefined,
  };
}
