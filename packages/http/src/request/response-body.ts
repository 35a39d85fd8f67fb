/** Whether a `Content-Type` promises JSON: `application/json`, `text/json` or any `+json`. */
export function isJsonType(contentType = ""): boolean {
  return /^[^;]*[/+]json\s*(?:[;,]|$)/i.test(contentType);
}

/** Turns a body into text by its BOM, else its declared charset, else as UTF-8. */
export function decodeBody(bytes: Uint8Array, contentType = ""): string {
  const charset =
    charsetOfBom(bytes) ?? /;\s*charset\s*=\s*["']?([^\s"';,]+)/i.exec(contentType)?.[1];
  const decoder = decoderFor(charset);
  if (decoder.encoding === "utf-8") return decoder.decode(bytes);
  // In one piece, Node 20 reads windows-1252 as Latin-1 and loses "€" and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function charsetOfBom([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : undefined;
}

function decoderFor(charset: string | undefined): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(charset);
  } catch {
    return new TextDecoder();
  }
}

/** Stands in for `JSON.parse`. */
export type JsonParser = (text: string) => unknown;

/**
 * The data in a body: JSON if it parses, else the text, and `""` if there is none.
 * Text such as `1.10`, which a number would change, is a number only under a JSON content type.
 * `broken` is set if the content type promised JSON and the text isn't.
 */
export function parseBody(
  text: string,
  contentType?: string,
  parseJson?: JsonParser | null,
): { data: unknown; broken?: unknown } {
  if (!/\S/.test(text)) return { data: isJsonType(contentType) ? "" : text };
  try {
    const data: unknown = (parseJson || JSON.parse)(text);
    const isAltered = typeof data === "number" && `${data}` !== text.trim();
    return { data: isAltered && !isJsonType(contentType) ? text : data };
  } catch (error) {
    return { data: text, broken: isJsonType(contentType) ? error : undefined };
  }
}
