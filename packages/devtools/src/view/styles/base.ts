/** Colours, shared controls and the frame of the panel. */
export const BASE = `
:host { all: initial !important; display: contents !important; }
aside {
  color-scheme: light dark;
  --paper: light-dark(#ffffff, #14181f);
  --shade: light-dark(#f6f8fa, #0e1117);
  --hover: light-dark(#eef1f5, #1f2630);
  --line: light-dark(#dde2e9, #2a323e);
  --edge: light-dark(#a3adbb, #556274);
  --ink: light-dark(#1a2230, #e6ebf2);
  --soft: light-dark(#556072, #9eaabb);
  --accent: light-dark(#0b62c4, #6cb2ff);
  --chosen: light-dark(#e6f0fd, #172b45);
  --fresh: light-dark(#0f7340, #56d392);
  --stale: light-dark(#8f5600, #eab74f);
  --loading: light-dark(#0b62c4, #6cb2ff);
  --failed: light-dark(#be2431, #ff8a8f);
  --write: light-dark(#7038c8, #c3a3ff);
  --mono: 11.5px/18px ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
  font: 12.5px/18px Inter, system-ui, sans-serif;
  color: var(--ink);
  direction: ltr;
  scrollbar-color: var(--edge) transparent;
}
:host([data-theme=light]) aside { color-scheme: light; }
:host([data-theme=dark]) aside { color-scheme: dark; }
@media print { aside { display: none !important; } }

* { box-sizing: border-box; scrollbar-width: thin; }
h2, h3, p, ol, ul { margin: 0; padding: 0; font: inherit; list-style: none; }
b { font-weight: 600; }
button, input { font: inherit; color: inherit; }
button { padding: 0; border: 0; background: none; text-align: left; cursor: pointer; }
time { color: var(--soft); font-variant-numeric: tabular-nums; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.icon { width: 16px; height: 16px; flex: none; fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; }

.fresh, .succeeded { --tone: var(--fresh); }
.stale { --tone: var(--stale); }
.loading, .pending { --tone: var(--loading); }
.failed { --tone: var(--failed); }
.idle { --tone: var(--soft); }
.dot { display: inline-block; flex: none; width: 9px; height: 9px; border: 1.5px solid var(--tone); border-radius: 50%; }
.dot.fresh { background: var(--tone); }
.dot.stale { background: linear-gradient(90deg, var(--tone) 50%, transparent 50%); }
.dot.loading { border-right-color: transparent; }
.dot.failed { background: var(--tone); border-radius: 1px; transform: rotate(45deg) scale(.9); }
@media (prefers-reduced-motion: no-preference) {
  :not(.legend button) > .dot.loading { animation: spin .8s linear infinite; }
}
@keyframes spin { to { transform: rotate(1turn); } }
.status { color: var(--tone); overflow-wrap: anywhere; }
.status .dot { margin-right: 6px; }
.id { color: var(--soft); }
.id b { margin-right: 2px; color: var(--ink); }
.query { padding: 1px 5px; border-radius: 4px; background: var(--hover); font-size: 11.5px; }
.reason { color: var(--soft); }
.empty { max-width: 300px; margin: auto; padding: 32px 16px; color: var(--soft); text-align: center; }
.link { max-width: 100%; overflow: hidden; color: var(--accent); text-overflow: ellipsis; white-space: nowrap; }
.link:hover { text-decoration: underline; }
.tool { display: grid; place-items: center; width: 28px; height: 28px; border-radius: 6px; color: var(--soft); }
.tool:hover, .button:hover, .legend button:hover { background: var(--hover); }
.button { padding: 3px 9px; border: 1px solid var(--line); border-radius: 6px; font-weight: 500; white-space: nowrap; }
.button.warning, .button[aria-pressed=true] { border-color: var(--stale); background: var(--stale); color: var(--paper); }

.launcher, .panel { position: fixed; z-index: 2147483000; background: var(--paper); }
.launcher {
  bottom: 0; left: 50%; display: flex; align-items: center; gap: 6px; padding: 4px 14px; translate: -50%;
  border: 1px solid var(--line); border-bottom: 0; border-radius: 9px 9px 0 0; color: var(--accent); box-shadow: 0 0 10px #0002;
}
.launcher:hover { background: var(--chosen); }
.launcher .icon { width: 18px; height: 18px; }
.launcher span { color: var(--stale); font-weight: 600; }
.panel {
  inset: auto 0 0; display: flex; flex-direction: column; max-height: 100vh; outline: none;
  border-top: 1px solid var(--line); box-shadow: 0 -4px 20px #0000001a;
}
.resizer { position: absolute; inset: -4px 0 auto; height: 7px; cursor: ns-resize; touch-action: none; }
.resizer:hover { background: var(--accent); }
.toolbar { display: flex; flex-wrap: wrap; align-items: center; gap: 0 14px; padding: 0 8px 0 14px; border-bottom: 1px solid var(--line); }
.brand { display: flex; align-items: center; gap: 7px; font-weight: 650; }
.brand .icon { color: var(--accent); }
[role=tablist], .legend, .corner { display: flex; align-items: center; }
[role=tab] { padding: 11px 11px; color: var(--soft); font-weight: 500; }
[role=tab]:hover { color: var(--ink); }
[role=tab][aria-selected=true] { color: var(--ink); box-shadow: inset 0 -2px var(--accent); }
[type=search] { flex: 1 1 110px; min-width: 0; max-width: 260px; height: 28px; padding: 0 9px; border: 1px solid var(--line); border-radius: 6px; background: var(--shade); }
::placeholder { color: var(--soft); }
.legend { flex-wrap: wrap; }
.legend button { padding: 4px 8px; border-radius: 6px; color: var(--soft); white-space: nowrap; }
.legend b { margin-left: 6px; color: var(--ink); font-variant-numeric: tabular-nums; }
.legend [aria-pressed=true] { background: var(--chosen); box-shadow: inset 0 0 0 1px var(--accent); }
.corner { gap: 2px; margin-left: auto; }
.body { display: flex; flex: 1; min-height: 0; }
#view { flex: 1; min-width: 0; min-height: 0; }
#view > * { position: relative; display: flex; flex-direction: column; height: 100%; }
.footer { display: flex; justify-content: space-between; padding: 4px 14px; border-top: 1px solid var(--line); color: var(--soft); }
.footer label { display: flex; align-items: center; gap: 6px; }
.footer input { margin: 0; }
.inspector { flex: none; width: clamp(320px, 30%, 480px); overflow: auto; overscroll-behavior: contain; border-left: 1px solid var(--line); }
.inspector.vacant { display: flex; }
@media (max-width: 900px) {
  .brand span, .inspector.vacant { display: none; }
  .legend { order: 1; width: 100%; margin: 0 0 4px -8px; }
}
@media (max-width: 640px) {
  .toolbar { column-gap: 4px; }
  .brand { display: none; }
  .legend button { padding: 4px 5px; font-size: 11px; }
  [type=search] { order: 1; flex-basis: 100%; max-width: none; margin: 4px 6px 4px 0; }
  /* Fields span a narrow page, and only its margin is free. */
  .launcher {
    bottom: 48px; left: 0; flex-direction: column; width: 12px; padding: 16px 0; translate: none;
    border: 0; border-radius: 0 7px 7px 0; background: var(--accent); color: var(--paper);
  }
  .launcher:hover { background: var(--ink); }
  .launcher .icon { width: 10px; height: 10px; stroke-width: 2; }
  .launcher span { color: inherit; font-size: 10px; line-height: 12px; writing-mode: vertical-rl; }
  .body { flex-direction: column; }
  .inspector { width: auto; height: 50%; border-top: 1px solid var(--line); border-left: 0; }
}
`;
