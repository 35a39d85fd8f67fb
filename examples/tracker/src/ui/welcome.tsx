const KEYS = {
  "↑ ↓": "Move in the list",
  E: "Edit the title",
  S: "Star",
  "/": "Search",
  Esc: "Go to the list",
};

export function Welcome() {
  return (
    <div className="empty">
      <p>Select an issue to see and edit it.</p>
      <ul className="keys" aria-label="Keyboard shortcuts">
        {Object.entries(KEYS).map(([key, action]) => (
          <li key={key}>
            {action} <kbd>{key}</kbd>
          </li>
        ))}
      </ul>
    </div>
  );
}
