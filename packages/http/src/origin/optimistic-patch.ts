import { HeadwaterError } from "@headwater/core";
import { classOf } from "../request/request-body";

/** The three writes. */
export type WriteKind = "create" | "update" | "delete";

/** What `optimistic: true` does to a provider's data: merge an update, or append a new record. */
export function optimisticUpdater(
  kind: WriteKind,
  sent: unknown,
  fullResponse: boolean | undefined,
  providerId: string,
): (data: unknown) => unknown {
  if (kind === "delete" || !isRecord(sent)) {
    const message = "`optimistic: true` needs a create or update of an object; pass a function";
    throw new HeadwaterError("INVALID_OPTIONS", providerId, message);
  }
  // Layers are replayed later, by when the caller may have changed its object.
  const patch = { ...sent };
  const apply = (data: unknown): unknown => {
    if (Array.isArray(data)) return kind === "create" ? [...data, patch] : data;
    return isRecord(data) ? { ...data, ...patch } : data;
  };
  if (!fullResponse) return apply;
  return (response) =>
    isRecord(response) ? { ...response, data: apply(response.data) } : response;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return classOf(value) === "Object";
}
