import "@headwater/core";

// Another type here would change that of every error in the repository.
type ApiError = Error;

// #region register
declare module "@headwater/core" {
  interface Register {
    error: ApiError;
  }
}
// #endregion
