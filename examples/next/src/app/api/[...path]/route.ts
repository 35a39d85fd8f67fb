import { fetchApi } from "../../../fetch-api";

/** Passes the browser's requests on to the API. */
async function forward(request: Request): Promise<Response> {
  const { pathname, search } = new URL(request.url);
  const answer = await fetchApi(pathname + search, {
    method: request.method,
    headers: { "content-type": "application/json" },
    body: request.method === "GET" ? undefined : await request.text(),
  });
  return Response.json(await answer.json(), { status: answer.status });
}

export { forward as GET, forward as PATCH };
