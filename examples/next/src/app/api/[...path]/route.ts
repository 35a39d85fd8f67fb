/** Passes the browser's requests on to the API. When the browser abandons one, so does this. */
async function forward(request: Request): Promise<Response> {
  const { pathname, search } = new URL(request.url);
  try {
    const answer = await fetch(process.env.API_URL + pathname.slice("/api".length) + search, {
      method: request.method,
      headers: { "content-type": request.headers.get("content-type") ?? "application/json" },
      body: request.method === "POST" ? await request.text() : undefined,
      signal: request.signal,
    });
    return Response.json(await answer.json(), { status: answer.status });
  } catch {
    return new Response(null, { status: 502 });
  }
}

export { forward as GET, forward as POST };
