// Stands in for the app's own endpoints, by passing each request on to the mock API.
import { env } from "$env/dynamic/private";
import type { RequestHandler } from "./$types";

export const fallback: RequestHandler = async ({ request, url }) => {
  const headers = [...request.headers].filter(([name]) => /^(cookie|content-type)$/.test(name));
  const answer = await fetch(env.API_URL + url.pathname + url.search, {
    method: request.method,
    headers,
    body: (await request.text()) || undefined,
  });
  return new Response(answer.body, {
    status: answer.status,
    headers: { "content-type": "application/json" },
  });
};
