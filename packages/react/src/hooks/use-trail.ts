import { tick, type Trail } from "@headwater/core/binding";
import { useImperativeHandle, useState } from "react";

/**
 * A component's trail, stamped at each commit and each time that the component is revealed. React
 * subscribes in a later effect, and a logout in between must not be followed by a request.
 */
export function useTrail(): Trail {
  const [trail] = useState<Trail>({});
  // This runs with the layout effects. `useLayoutEffect` itself would warn on a server in React 18.
  useImperativeHandle((shownAt: number | null) => void (trail.shownAt = shownAt), tick);
  return trail;
}
