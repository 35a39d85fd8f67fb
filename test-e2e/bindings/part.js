const FIELDS = ["data", "loading", "loaded", "pending", "hasMore", "loadingMore", "error"];

/** The text of a part's fields, which is also told to its `onRender`. It reads no other field. */
export function describePart(part, state) {
  const fields = Object.fromEntries((part.fields ?? FIELDS).map((field) => [field, state[field]]));
  const text = JSON.stringify({ ...fields, error: fields.error && fields.error.message });
  part.onHandle?.(state);
  part.onRender?.(JSON.parse(text));
  return text;
}

/** The text of several states that one component shows together. */
export const describeLevels = (part, states) =>
  describePart(part, {
    data: states.map(({ data }) => data ?? null),
    loading: states.some(({ loading }) => loading),
  });
