import { headerOf } from "../request/headers";
import { classOf } from "../request/request-body";
import { decodeBody, isJsonType, type JsonParser, parseBody } from "../request/response-body";
import type { RequestFailure } from "./failure";

/** A failure's body. `responseType` is meant for the download, so a JSON reason is parsed anyway. */
export async function reasonOf(
  failure: RequestFailure | undefined,
  parseJson?: JsonParser | null,
): Promise<unknown> {
  const { data, headers } = failure?.response ?? {};
  const type = headerOf(headers, "content-type");
  if (!isJsonType(type)) return data;
  if (typeof data === "string")
    return failure?.config?.responseType === "text" ? parseBody(data, type, parseJson).data : data;
  if (!globalThis.TextDecoder) return data;
  const bytes = classOf(data) === "Blob" ? await (data as Blob).arrayBuffer?.() : data;
  if (classOf(bytes) !== "ArrayBuffer" && !ArrayBuffer.isView(bytes)) return data;
  return parseBody(decodeBody(new Uint8Array(bytes as ArrayBuffer), type), type, parseJson).data;
}
