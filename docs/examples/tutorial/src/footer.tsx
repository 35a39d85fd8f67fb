import { useRead } from "headwater/react";
import { hideCompleted, view } from "./view";

export function Footer() {
  const { data } = useRead(view);
  const { data: hide } = useRead(hideCompleted);

  return (
    <footer>
      {data && <p>{data.left} left</p>}
      <label>
        <input type="checkbox" checked={!!hide} onChange={() => hideCompleted.update(!hide)} />
        Hide completed
      </label>
    </footer>
  );
}
