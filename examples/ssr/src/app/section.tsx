import { useResetErrors } from "@headwater/react";
import { type ReactNode, Suspense } from "react";
import { ErrorBoundary, type FallbackProps } from "react-error-boundary";

/** A part of the page that streams in, and fails, by itself. */
export function Section({
  title,
  loading,
  children,
}: {
  title: string;
  loading: string;
  children: ReactNode;
}) {
  const resetErrors = useResetErrors();
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      <ErrorBoundary FallbackComponent={Failure} onReset={resetErrors}>
        <Suspense fallback={<p>{loading}</p>}>{children}</Suspense>
      </ErrorBoundary>
    </section>
  );
}

function Failure({ resetErrorBoundary }: FallbackProps) {
  return (
    <p role="alert">
      This couldn't be loaded. <button onClick={resetErrorBoundary}>Try again</button>
    </p>
  );
}
