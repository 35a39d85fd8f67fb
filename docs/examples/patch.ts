import { api } from "./shelf";

export async function patch(path: string, changes: object, signal: AbortSignal): Promise<void> {
  const headers = { "Content-Type": "application/json" };
  const body = JSON.stringify(changes);
  const response = await fetch(api.url + path, { method: "PATCH", headers, body, signal });
  if (!response.ok) throw new Error(response.statusText);
}
