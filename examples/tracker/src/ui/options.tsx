/** The options of a `select`, from the label of each value. */
export function Options({ labels }: { labels: Record<string, string> }) {
  return Object.entries(labels).map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
}

/** The same, from teams or people. */
export function NamedOptions({ of = [] }: { of: { id: number; name: string }[] | undefined }) {
  return <Options labels={Object.fromEntries(of.map(({ id, name }) => [id, name]))} />;
}
