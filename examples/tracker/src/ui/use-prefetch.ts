import { ensure } from "@headwater/core";
import { useEffect, useState } from "react";
import { issueDetail } from "../data/issues";

/** A pointer that stays for less is only passing by. */
const REST = 80;

/** Props for an element that opens an issue. Resting the pointer on it loads that issue. */
export function usePrefetch(id: number) {
  const [isHovered, setHovered] = useState(false);
  useEffect(() => {
    if (!isHovered) return;
    // A failure is shown if the issue is opened, and matters to nobody otherwise.
    const timer = setTimeout(() => ensure(issueDetail(id)).catch(() => {}), REST);
    return () => clearTimeout(timer);
  }, [isHovered, id]);
  return { onPointerEnter: () => setHovered(true), onPointerLeave: () => setHovered(false) };
}
