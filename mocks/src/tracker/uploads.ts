import type { RecordedRequest, Reply } from "../server/exchange";

/** The part called `file` of a multipart form, if the request has one. */
export async function uploadedFile({ bytes, headers }: RecordedRequest): Promise<File | undefined> {
  const body = new Response(bytes, { headers: { "content-type": headers["content-type"] ?? "" } });
  const file = (await body.formData().catch(() => undefined))?.get("file");
  return file instanceof File ? file : undefined;
}

/** A browser saves this answer and never shows it, so an uploaded page can't run as the app. */
export async function download(file: File): Promise<Reply> {
  const name = encodeURIComponent(file.name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return {
    headers: {
      "content-type": "application/octet-stream",
      "content-disposition": `attachment; filename*=UTF-8''${name}`,
    },
    body: new Uint8Array(await file.arrayBuffer()),
  };
}
