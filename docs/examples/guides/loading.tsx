import { activity, onError } from "headwater";
import { isHttpError } from "headwater/http";
import { useRead, useResetErrors, useSuspenseData } from "headwater/react";
import { Suspense } from "react";
import { ErrorBoundary } from "react-error-boundary";
import { bookById, books } from "./library";

// #region status
export function BookCount() {
  const { status, data, error, loading, refresh } = useRead(books);

  if (status === "error") return <button onClick={refresh}>{error.message}. Try again</button>;
  if (status !== "success") return <p>Loading…</p>;
  return (
    <p>
      {data.length} books
      {loading && " (updating)"}
      {error && " (may be out of date)"}
    </p>
  );
}
// #endregion

// #region not-found
export function BookTitle({ id }: { id: number }) {
  const { data, error } = useRead(bookById(id));
  if (isHttpError(error, 404)) return <p>There is no such book.</p>;
  return <h1>{data?.title}</h1>;
}
// #endregion

// #region activity
export function BusySign() {
  const { data } = useRead(activity);
  return <p role="status">{data?.writes.length ? "Saving…" : data?.reads ? "Loading…" : ""}</p>;
}
// #endregion

export function showToasts(toast: (text: string) => void) {
  // #region toasts
  const stop = onError(({ error, write }) => {
    toast(write ? `Not saved: ${error.message}` : `Couldn't load: ${error.message}`);
  });
  // #endregion
  return stop;
}

// #region suspense
function Total() {
  const list = useSuspenseData(books); // never undefined
  return <p>{list.length} books</p>;
}

export function Page() {
  return (
    <ErrorBoundary
      onReset={useResetErrors()}
      fallbackRender={({ resetErrorBoundary }) => (
        <button onClick={resetErrorBoundary}>Try again</button>
      )}
    >
      <Suspense fallback={<p>Loading…</p>}>
        <Total />
      </Suspense>
    </ErrorBoundary>
  );
}
// #endregion
