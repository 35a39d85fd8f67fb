/** A URL without its `access_token`. */
export function withoutToken<Link extends string | null | undefined>(link: Link): Link {
  return (link && link.replace(/([?&])access_token=[^&#]*&?/g, "$1").replace(/[?&]$/, "")) as Link;
}

/** Takes the token out of a client error, in place, so that its class and identity stay. */
export function hideToken(error: unknown, token: string | undefined): void {
  const failure = error as { url?: unknown; response?: unknown; message: string; stack?: string };
  if (!token || typeof failure?.url !== "string") return;
  const inUrl = `${new URLSearchParams({ token })}`.slice("token=".length);
  // A proxy's error page may quote the request.
  const hide = (value: unknown): unknown => {
    if (typeof value === "string") return value.replaceAll(token, "…").replaceAll(inUrl, "…");
    if (Array.isArray(value)) return value.map(hide);
    if (!value || typeof value !== "object") return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, hide(item)]));
  };
  failure.url = withoutToken(failure.url);
  for (const key of ["message", "stack", "response"] as const) {
    (failure as Record<string, unknown>)[key] = hide(failure[key]);
  }
}
