import { type RefObject, useLayoutEffect, useState } from "react";

const SPARE_ROWS = 10;

/** The indexes of the rows in and near sight, `from` inclusive and `to` exclusive. */
export function useWindow(scroller: RefObject<HTMLElement | null>, rowHeight: number) {
  const [from, setFrom] = useState(0);
  const [to, setTo] = useState(0);
  useLayoutEffect(() => {
    const element = scroller.current!;
    function measure() {
      const { scrollTop, clientHeight } = element;
      setFrom(Math.max(0, Math.floor(scrollTop / rowHeight) - SPARE_ROWS));
      setTo(Math.ceil((scrollTop + clientHeight) / rowHeight) + SPARE_ROWS);
    }
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(element);
    element.addEventListener("scroll", measure);
    return () => {
      observer.disconnect();
      element.removeEventListener("scroll", measure);
    };
  }, [scroller, rowHeight]);
  return { from, to };
}
