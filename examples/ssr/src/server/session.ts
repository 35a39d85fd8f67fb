import type { IncomingMessage, ServerResponse } from "node:http";
import { createScope } from "@headwater/core";
import { Fetch } from "@headwater/http";
import { parse, serialize } from "cookie";

const MAX_FORM_LENGTH = 1000;
const COOKIE = { httpOnly: true, sameSite: "lax", path: "/" } as const;

// With no id, it can never be part of a snapshot.
const sessions = new Fetch({ url: "/login" });

export function tokenOf(request: IncomingMessage): string | undefined {
  const { token = "" } = parse(request.headers.cookie ?? "");
  // It goes into a header, and a cookie can hold anything.
  return /^[\w.~+/=-]+$/.test(token) ? token : undefined;
}

export async function logIn(request: IncomingMessage, response: ServerResponse): Promise<void> {
  let form = "";
  for await (const chunk of request) if (form.length <= MAX_FORM_LENGTH) form += chunk;
  if (form.length > MAX_FORM_LENGTH)
    return void response.writeHead(413).end("That name is too long.");
  const user = new URLSearchParams(form).get("user")?.trim();
  if (!user) return logOut(response);

  const scope = createScope();
  try {
    const { token } = await scope.get(sessions).create<{ token: string }>({ user });
    response
      .writeHead(303, { location: "/", "set-cookie": serialize("token", token, COOKIE) })
      .end();
  } finally {
    scope.dispose();
  }
}

export function logOut(response: ServerResponse): void {
  const expired = serialize("token", "", { ...COOKIE, maxAge: 0 });
  response.writeHead(303, { location: "/login", "set-cookie": expired }).end();
}
