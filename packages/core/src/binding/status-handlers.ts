import type { RegisteredError } from "../values/register";

/** What to do when a read fails with an HTTP status, such as `{ 401: () => navigateTo("/login") }`. */
export type StatusHandlers = Readonly<Record<number, (error: RegisteredError) => unknown>>;

/** The HTTP status of a failure: that of an `HttpError`, or of any error with a numeric `status`. */
export function httpStatusOf(error: unknown): number | undefined {
  const { status } = Object(error) as { status?: unknown };
  return typeof status === "number" ? status : undefined;
}

/** The handler for a failure's status, ready to be called. */
export function statusHandlerFor(
  error: unknown,
  handlers: StatusHandlers | undefined,
): (() => unknown) | undefined {
  const status = httpStatusOf(error);
  const handler = status ? handlers?.[status] : undefined;
  return handler && (() => handler(error as RegisteredError));
}
