/** The part of a `Response` that we read, which XMLHttpRequest can supply too. */
export type Reply = Pick<Response, "status" | "statusText" | "headers" | "url" | "arrayBuffer"> &
  Partial<Pick<Response, "redirected" | "body" | "blob" | "text">>;

/** `fetch`, or something that stands in for it. */
export type Send = (url: string, init: RequestInit) => Promise<Reply>;

/** The form in which a reply's body is taken from the platform. */
export type BodyForm = "arraybuffer" | "blob" | "text";
