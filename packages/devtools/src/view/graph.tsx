/** @jsxImportSource preact */
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { count } from "../history/wording";
import type { Entry } from "../model/entries";
import { choose, fold, lineage } from "../model/families";
import { arrange, type Point, type Shape, shapeOf } from "../model/layout";
import { GraphEdges } from "./graph-edges";
import { GraphNode } from "./graph-node";
import { Icon } from "./marks";
import { useSize } from "./use-size";

interface GraphProps {
  entries: Entry[];
  /** The entries that pass the filter, if there is one. */
  matching: Entry[] | undefined;
  selected: Entry | undefined;
  select(id: string | undefined): void;
}

/** Unasked, the picture shrinks no further than this. Smaller text can't be read. */
const LEGIBLE = 0.72;
const WAYS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The place of the nearest corner in one direction, or -1. */
function nearest(corners: readonly Point[], from: Point, way: Point): number {
  const distances = corners.map(({ x, y }) => {
    const [dx, dy] = [x - from.x, y - from.y];
    const ahead = dx * way.x + dy * way.y;
    return ahead > 0 ? ahead + 3 * Math.abs(dx * way.y + dy * way.x) : Infinity;
  });
  const least = Math.min(...distances);
  return least === Infinity ? -1 : distances.indexOf(least);
}

export function GraphView({ entries, matching, selected, select }: GraphProps): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  const size = useSize(scroller);
  const [zoom, setZoom] = useState<number | undefined>(undefined);

  const families = useMemo(() => fold(entries), [entries]);
  const found = useMemo(
    () => matching && new Set(matching.map(({ family }) => family)),
    [matching],
  );
  const focus = selected?.family;
  const drawn = useMemo(
    () => choose(families, [...(found ?? (focus ? [focus] : []))]),
    [families, found, focus],
  );
  const shape = shapeOf(drawn);
  const shapeText = JSON.stringify(shape);
  const picture = useMemo(() => arrange(JSON.parse(shapeText) as Shape), [shapeText]);
  const lit = found ?? (focus ? lineage(families, [focus]) : undefined);

  const whole = Math.min(1.1, (size.width - 2) / picture.width, (size.height - 2) / picture.height);
  const scale = zoom ?? Math.max(LEGIBLE, whole);
  const current = shape.ids.indexOf(focus!);
  const aim = found ? shape.ids.findIndex((id) => found.has(id)) : current;
  const aimId = shape.ids[aim];
  const nodeAt = (at: number): HTMLElement | undefined =>
    scroller.current!.querySelectorAll("button")[at];

  // A picture too large for the view opens on what was looked for, or else on its first source.
  const measured = size.width > 0;
  useLayoutEffect(() => {
    const nodes = [...scroller.current!.querySelectorAll("button")];
    const node = nodes.find(({ title }) => title === aimId);
    const [box, view] = [node?.getBoundingClientRect(), scroller.current!.getBoundingClientRect()];
    const inSight = box && box.top > view.top && box.bottom < view.bottom;
    (node ?? nodes[0])?.scrollIntoView?.({
      block: inSight ? "nearest" : "center",
      inline: "nearest",
    });
  }, [aimId, measured, zoom]);

  function onKeyDown(event: KeyboardEvent): void {
    const way = WAYS[event.key];
    const from = picture.corners[shape.ids.indexOf((event.target as HTMLElement).title)];
    if (!way || !from) return;
    event.preventDefault();
    const to = nearest(picture.corners, from, way);
    if (to < 0) return;
    nodeAt(to)!.focus();
    select(shape.ids[to]!);
  }

  const zoomBy = (factor: number): void => setZoom(Math.min(2, Math.max(0.1, scale * factor)));
  return (
    <div class="graph">
      <div
        ref={scroller}
        class="canvas"
        role="group"
        aria-label="Dependency graph"
        onKeyDown={onKeyDown}
        onPointerDown={({ target, currentTarget, pointerId, pointerType }) => {
          const onNode = (target as Element).closest("button");
          if (!onNode && pointerType === "mouse") currentTarget.setPointerCapture(pointerId);
        }}
        onPointerMove={({ currentTarget, pointerId, movementX, movementY }) => {
          if (currentTarget.hasPointerCapture(pointerId))
            currentTarget.scrollBy(-movementX, -movementY);
        }}
      >
        <div class="sheet" style={{ width: picture.width * scale, height: picture.height * scale }}>
          <div
            style={{ width: picture.width, height: picture.height, transform: `scale(${scale})` }}
          >
            <GraphEdges shape={shape} picture={picture} lit={lit} endsToLight={found ? 1 : 2} />
            {drawn.map((family, at) => (
              <GraphNode
                key={family.root.id}
                family={family}
                corner={picture.corners[at]!}
                selected={at === current}
                faint={!!lit && !lit.has(family.root.id)}
                tabbable={at === Math.max(0, current)}
                select={(id) => select(id === selected?.id ? undefined : id)}
              />
            ))}
          </div>
        </div>
        {!drawn.length && <p class="empty">This scope has no providers yet.</p>}
      </div>
      {found?.size === 0 ? (
        <p class="note">No entry matches.</p>
      ) : (
        drawn.length < families.size && (
          <p class="note">
            {drawn.length} of {count(families.size, "provider")}. Search to draw others.
          </p>
        )
      )}
      <div class="zoom" role="group" aria-label="Zoom">
        <button class="tool" aria-label="Zoom out" title="Zoom out" onClick={() => zoomBy(0.8)}>
          <Icon name="minus" />
        </button>
        <button
          class="tool"
          aria-label="Fit the graph"
          title="Fit"
          onClick={() => setZoom(whole < LEGIBLE ? whole : undefined)}
        >
          <Icon name="fit" />
        </button>
        <button class="tool" aria-label="Zoom in" title="Zoom in" onClick={() => zoomBy(1.25)}>
          <Icon name="plus" />
        </button>
      </div>
    </div>
  );
}
