import { createHash } from "node:crypto";
import type { RecordedRequest, Reply } from "../server/exchange";

type Row = { id: number } & Record<string, unknown>;

// Ids are never reused, even after the newest row is deleted.
const lastIds = new WeakMap<Row[], number>();

/** Answers a request for a collection, or for one of its rows. */
export function serveCollection(rows: Row[], request: RecordedRequest, id?: string): Reply {
  const { method, body } = request;
  lastIds.set(
    rows,
    rows.reduce((last, row) => Math.max(last, row.id), lastIds.get(rows) ?? 0),
  );
  const reads = method === "GET" || method === "HEAD";
  const isRecord = typeof body === "object" && body !== null && !Array.isArray(body);
  if (["POST", "PUT", "PATCH"].includes(method) && !isRecord) {
    return refuse(400, "The body must be a JSON object");
  }
  if (id === undefined) {
    if (reads) return list(rows, request);
    if (method !== "POST") return refuse(405, `${method} needs an id`);
    const row = { ...(body as object), id: lastIds.get(rows)! + 1 };
    rows.push(row);
    return { status: 201, json: row };
  }
  const index = rows.findIndex((row) => String(row.id) === id);
  const row = rows[index];
  if (!row) return refuse(404, `Nothing at ${request.path}`);
  if (reads) return conditional(request, row);
  if (method === "DELETE") {
    rows.splice(index, 1);
    return { status: 204 };
  }
  if (method !== "PUT" && method !== "PATCH") return refuse(405, `${method} takes no id`);
  rows[index] = { ...(method === "PATCH" ? row : {}), ...(body as object), id: row.id };
  return { json: rows[index] };
}

function list(rows: Row[], request: RecordedRequest): Reply {
  const { query } = request;
  const search = query.get("q")?.toLowerCase();
  const fields = [...query.keys()].filter((key) => !["q", "limit", "offset"].includes(key));
  const holdsText = (value: unknown): boolean =>
    typeof value === "string" && value.toLowerCase().includes(search ?? "");
  const found = rows
    .filter((row) => fields.every((field) => query.getAll(field).includes(String(row[field]))))
    .filter((row) => !search || Object.values(row).some(holdsText));
  const offset = Number(query.get("offset") ?? 0);
  const page = found.slice(offset, offset + Number(query.get("limit") ?? Infinity));
  return conditional(request, page, { "x-total-count": String(found.length) });
}

function conditional(request: RecordedRequest, json: unknown, extra = {}): Reply {
  const etag = `"${createHash("sha1").update(JSON.stringify(json)).digest("base64url")}"`;
  const headers = { ...extra, etag };
  return request.headers["if-none-match"] === etag ? { status: 304, headers } : { headers, json };
}

/** An error reply. */
export function refuse(status: number, message: string): Reply {
  return { status, json: { message } };
}
