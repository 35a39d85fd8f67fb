/** @jsxImportSource preact */
import type { VNode } from "preact";

const MIN_HEIGHT = 200;
const KEY_STEPS: Record<string, number> = { ArrowUp: 40, ArrowDown: -40 };

export const fitHeight = (height: number): number =>
  Math.round(Math.min(innerHeight, Math.max(MIN_HEIGHT, height)));

/** The panel's top edge, which a drag or the arrow keys move. */
export function Resizer({
  height,
  resize,
}: {
  height: number;
  resize(height: number): void;
}): VNode {
  return (
    <div
      class="resizer"
      role="separator"
      tabIndex={0}
      aria-label="Panel height"
      aria-valuenow={height}
      aria-valuemin={MIN_HEIGHT}
      aria-valuemax={innerHeight}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientY }) => {
        if (currentTarget.hasPointerCapture(pointerId)) resize(fitHeight(innerHeight - clientY));
      }}
      onKeyDown={(event) => {
        const step = KEY_STEPS[event.key];
        if (!step) return;
        event.preventDefault();
        resize(fitHeight(height + step));
      }}
    />
  );
}
