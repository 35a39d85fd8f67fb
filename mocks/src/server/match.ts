/** What a pattern is compared with. */
export interface RequestLine {
  readonly method: string;
  readonly path: string;
  readonly url: string;
}

/**
 * Picks requests: `"/books"`, `"GET /books/:id"`, `"POST"`, `"/api/*"`, or a predicate.
 * A string ignores the query string.
 */
export type Match<Request = RequestLine> = string | ((request: Request) => boolean);

/** The path parameters if the request fits the pattern, else `undefined`. */
export function matchRequest<Request extends RequestLine>(
  match: Match<Request> | undefined,
  request: Request,
): Record<string, string> | undefined {
  if (match === undefined) return {};
  if (typeof match === "function") return match(request) ? {} : undefined;
  const [method, path] = match.startsWith("/") ? [undefined, match] : match.split(" ");
  if (method && method.toUpperCase() !== request.method) return undefined;
  return path ? matchPath(path.split("/"), request.path.split("/")) : {};
}

function matchPath(wanted: string[], given: string[]): Record<string, string> | undefined {
  const params: Record<string, string> = {};
  for (const [index, part] of wanted.entries()) {
    const segment = given[index];
    if (segment === undefined) return undefined;
    if (part === "*") return params;
    if (part.startsWith(":") && segment) params[part.slice(1)] = decodeSegment(segment);
    else if (part !== segment) return undefined;
  }
  return wanted.length === given.length ? params : undefined;
}

function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
