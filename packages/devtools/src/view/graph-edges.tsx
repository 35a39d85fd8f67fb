/** @jsxImportSource preact */
import type { VNode } from "preact";
import type { Picture, Shape } from "../model/layout";

interface EdgesProps {
  shape: Shape;
  picture: Picture;
  /** The families that stand out, if any do. */
  lit: ReadonlySet<string> | undefined;
  /** How many of an edge's ends must stand out for the edge to. */
  endsToLight: 1 | 2;
}

export function GraphEdges({ shape, picture, lit, endsToLight }: EdgesProps): VNode {
  return (
    <svg width={picture.width} height={picture.height} aria-hidden="true">
      {["plain", "lit"].map((name) => (
        <marker
          key={name}
          id={name}
          class={name}
          viewBox="0 0 8 8"
          refX="1"
          refY="4"
          markerWidth="7"
          markerHeight="7"
          markerUnits="userSpaceOnUse"
        >
          <path d="M0 0l8 4-8 4z" />
        </marker>
      ))}
      {shape.edges.map(([from, to], at) => {
        const ends = [from, to].filter((end) => lit?.has(shape.ids[end]!)).length;
        const on = ends >= endsToLight;
        const look = on ? "lit" : "plain";
        return (
          <path
            key={at}
            class={`edge ${look}`}
            d={picture.paths[at]}
            marker-end={`url(#${look})`}
          />
        );
      })}
    </svg>
  );
}
