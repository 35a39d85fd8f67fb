export function showMount() {
  // #region mount
  if (process.env.NODE_ENV !== "production") {
    import("@headwater/devtools").then(({ mountDevtools }) => mountDevtools());
  }
  // #endregion
}
