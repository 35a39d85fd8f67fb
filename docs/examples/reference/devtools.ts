export function showMount() {
  // #region mount
  if (process.env.NODE_ENV !== "production") {
    import("@headwater/devtools").then(({ mountDevtools }) => mountDevtools());
  }
  // #endregion
}

export function showRedux() {
  // #region redux
  if (process.env.NODE_ENV !== "production") {
    import("@headwater/devtools").then(({ connectReduxDevtools }) => connectReduxDevtools());
  }
  // #endregion
}
