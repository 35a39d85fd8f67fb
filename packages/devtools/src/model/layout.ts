import { Graph, layout } from "@dagrejs/dagre";
import type { Family } from "./families";

export interface Point {
  x: number;
  y: number;
}

/** The part of the graph that decides its layout. Edges are pairs of places in `ids`. */
export interface Shape {
  readonly ids: readonly string[];
  readonly edges: readonly (readonly [from: number, to: number])[];
}

export interface Picture {
  readonly width: number;
  readonly height: number;
  /** The top left corner of each node, in the order of the shape's ids. */
  readonly corners: readonly Point[];
  /** An SVG path for each edge, in the shape's order. */
  readonly paths: readonly string[];
}

export const NODE = { width: 164, height: 46 };
const GAP = 16;
const MARGIN = 20;
/** Edges past this many are drawn, but have no say in the layout, whose time they would square. */
const MAX_ROUTED_EDGES = 120;

export function shapeOf(families: readonly Family[]): Shape {
  const ids = families.map(({ root }) => root.id);
  const edges = families.flatMap(({ sources }, to) =>
    ids.flatMap((id, from) => (sources.has(id) ? [[from, to] as const] : [])),
  );
  return { ids, edges };
}

/** A curve that leaves and meets each point level. */
function curve(points: Point[]): string {
  return points
    .map(({ x, y }, at) => {
      const from = points[at - 1];
      if (!from) return `M${x} ${y}`;
      const reach = Math.max(Math.abs(x - from.x) / 2, x < from.x ? 40 : 0);
      return `C${from.x + reach} ${from.y} ${x - reach} ${y} ${x} ${y}`;
    })
    .join("");
}

/** Lays the connected nodes out from left to right, and the others in rows beneath them. */
export function arrange({ ids, edges }: Shape): Picture {
  // Nodes go by their place, since an id such as `__proto__` is no safe key for dagre.
  const graph = new Graph();
  graph.setGraph({
    rankdir: "LR",
    nodesep: GAP,
    edgesep: 8,
    ranksep: 64,
    marginx: MARGIN,
    marginy: MARGIN,
  });
  const linked = new Set<number>();
  let routed = 0;
  for (const [from, to] of edges) {
    if (routed++ >= MAX_ROUTED_EDGES && linked.has(from) && linked.has(to)) continue;
    for (const end of [from, to]) if (!linked.has(end)) graph.setNode(`${end}`, { ...NODE });
    linked.add(from).add(to);
    graph.setEdge(`${from}`, `${to}`, {});
  }
  if (linked.size) layout(graph);

  const drawn = linked.size ? (graph.graph() as { width: number; height: number }) : undefined;
  const loose = ids.length - linked.size;
  const fitting = Math.floor(((drawn?.width ?? 0) - 2 * MARGIN + GAP) / (NODE.width + GAP));
  const columns = Math.max(fitting, 3, Math.ceil(Math.sqrt(loose * 0.7)));
  let place = 0;
  const corners = ids.map((_, at): Point => {
    if (linked.has(at)) {
      const { x, y } = graph.node(`${at}`) as Point;
      return { x: x - NODE.width / 2, y: y - NODE.height / 2 };
    }
    const [column, row] = [place % columns, Math.floor(place++ / columns)];
    const top = drawn?.height ?? MARGIN;
    return { x: MARGIN + column * (NODE.width + GAP), y: top + row * (NODE.height + GAP) };
  });

  const paths = edges.map(([from, to]) => {
    const [start, end] = [corners[from]!, corners[to]!];
    const route = (graph.edge(`${from}`, `${to}`) as { points: Point[] } | undefined)?.points ?? [];
    // Of dagre's points, every second lies in a column of nodes, which the edge must pass level.
    const passes = route
      .slice(1, -1)
      .filter((_, at) => at % 2 && start.x < end.x)
      .flatMap(({ x, y }) => [
        { x: x - NODE.width / 2, y },
        { x: x + NODE.width / 2, y },
      ]);
    return curve([
      { x: start.x + NODE.width, y: start.y + NODE.height / 2 },
      ...passes,
      { x: end.x - 6, y: end.y + NODE.height / 2 },
    ]);
  });
  return {
    width: Math.max(drawn?.width ?? 0, ...corners.map(({ x }) => x + NODE.width + MARGIN)),
    height: Math.max(drawn?.height ?? 0, ...corners.map(({ y }) => y + NODE.height + MARGIN)),
    corners,
    paths,
  };
}
