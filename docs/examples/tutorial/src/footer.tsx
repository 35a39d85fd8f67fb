import { useData } from "headwater/react";
import { hideCompleted, view } from "./view";

export function Footer() {
  const left = useData(view, { select: (data) => data.left });
  const hide = useData(hideCompleted);

  return (
    <footer>
      {left !== undefined && <p>{left} left</p>}
      <label>
        <input type="checkbox" checked={!!hide} onChange={() => hideCompleted.update(!hide)} />
        Hide completed
      </label>
    </footer>
  );
}
