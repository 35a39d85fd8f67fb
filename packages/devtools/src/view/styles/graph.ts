/** The graph's canvas, nodes and edges. */
export const GRAPH = `
.canvas {
  display: flex; flex: 1; overflow: auto; overscroll-behavior: contain; cursor: grab; user-select: none;
  background: radial-gradient(var(--line) 1px, transparent 1px) 0 0 / 18px 18px local var(--shade);
}
.sheet { flex: none; margin: auto; overflow: clip; }
.sheet > div { position: relative; transform-origin: 0 0; }
.sheet svg { position: absolute; }
.edge { fill: none; stroke: var(--edge); stroke-width: 1.25; }
.edge.lit { stroke: var(--accent); stroke-width: 1.75; }
marker { fill: var(--edge); }
marker.lit { fill: var(--accent); }
.node {
  position: absolute; display: grid; align-content: center; grid-template-columns: minmax(0, 1fr); padding: 0 11px;
  overflow: hidden; scroll-margin: 0 40px; border-radius: 6px; box-shadow: 0 1px 3px #00000018;
  border: 1px solid color-mix(in srgb, var(--tone) 55%, var(--paper));
  background: color-mix(in srgb, var(--tone) 8%, var(--paper));
}
.node.selector { padding: 0 14px; border-radius: 23px; }
.node.faint { border-color: color-mix(in srgb, var(--edge) 50%, var(--shade)); background: var(--shade); box-shadow: none; }
.node.faint b { color: var(--soft); font-weight: 500; }
.node:hover { border-color: var(--tone); }
.node[aria-pressed=true] { border-color: var(--accent); box-shadow: 0 0 0 2px var(--accent); }
.node:focus-visible { outline-offset: 4px; }
.node .name { display: flex; align-items: center; gap: 7px; font-size: 13px; }
.node b, .node .facts { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.node .facts { color: var(--soft); font-size: 11px; line-height: 15px; }
.bar { position: absolute; inset: auto 0 0; display: flex; gap: 1px; height: 3px; }
.selector .bar { inset: auto 18px 0; }
.bar i { min-width: 5px; background: var(--tone); }
.zoom, .note { position: absolute; bottom: 14px; border: 1px solid var(--line); border-radius: 7px; background: var(--paper); }
.zoom { right: 14px; display: flex; }
.note { left: 14px; max-width: calc(100% - 130px); padding: 5px 10px; color: var(--soft); }
`;
