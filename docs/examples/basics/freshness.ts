import { ensure, origin, providers, type ReadArguments } from "@headwater/core";

export const api = { issue: async (id: number, _signal: AbortSignal) => ({ id, title: "" }) };

// #region stale-time
export const issue = origin(
  ({ query, signal }: ReadArguments<number>) => api.issue(query, signal),
  {
    staleTime: 30_000,
    retries: 3,
    retryIf: (error) => (error as { status?: number }).status !== 404,
  },
);
// #endregion

// #region loader
export const loader = ({ params, request }: { params: { id: string }; request: Request }) =>
  ensure(issue.query(Number(params.id)), { signal: request.signal });
// #endregion

// #region logout
export function logOut() {
  providers.reset({ refetch: false });
}

export function loggedIn() {
  providers.cleanCache();
}
// #endregion
