/** The table, the timeline and the inspector. */
export const LISTS = `
[role=grid], .incidents { flex: 1; overflow: auto; overflow-anchor: none; overscroll-behavior: contain; }
.table .empty { position: absolute; inset: 28px 0 auto; }
[role=row] {
  display: grid; grid-template-columns: minmax(140px, 5fr) 88px minmax(60px, 4fr) 96px 66px 66px;
  align-items: center; min-width: 530px; height: 28px; padding: 0 6px; border-bottom: 1px solid var(--hover); cursor: default;
}
[role=row] > * { padding: 0 8px; overflow: hidden; color: var(--soft); text-overflow: ellipsis; white-space: nowrap; }
[role=row] > :nth-child(n+4) { font-variant-numeric: tabular-nums; text-align: right; }
[role=rowgroup] > :hover { background: var(--shade); }
[role=row][aria-selected=true] { background: var(--chosen); }
[role=grid]:focus-visible:has([aria-selected=true]) { outline: none; }
[role=grid]:focus-visible [aria-selected=true] { box-shadow: inset 0 0 0 2px var(--accent); }
.head { position: sticky; top: 0; z-index: 1; border-color: var(--line); background: var(--shade); font-size: 11.5px; font-weight: 600; }
.head button { padding: 3px 0; }
[aria-sort] button { color: var(--ink); }
[aria-sort=ascending] button::after { content: " ↑" / ""; }
[aria-sort=descending] button::after { content: " ↓" / ""; }
.preview { font: var(--mono); }

button[aria-expanded]::before {
  content: ""; flex: none; width: 5px; height: 5px; border: solid var(--soft); border-width: 0 1.5px 1.5px 0;
  transform: rotate(-45deg);
}
button[aria-expanded=true]::before { transform: rotate(45deg); }
.incidents { overflow-anchor: auto; }
.incidents > ol > li { border-bottom: 1px solid var(--line); }
.incident { display: flex; align-items: center; gap: 10px; width: 100%; padding: 7px 14px; white-space: nowrap; }
.incident:hover { background: var(--shade); }
.incident b { overflow: hidden; text-overflow: ellipsis; }
.outcome { color: var(--tone); }
.total { margin-left: auto; color: var(--soft); }
.kind {
  --tone: var(--soft); flex: none; padding: 0 7px; border-radius: 9px; color: var(--tone); font-size: 11px; font-weight: 600;
  background: color-mix(in srgb, var(--tone) 11%, var(--paper));
}
.kind.write, .kind.set { --tone: var(--write); }
.kind.clean, .kind.reset { --tone: var(--stale); }
.kind.read { --tone: var(--accent); }
.step { display: flex; flex-wrap: wrap; align-items: center; gap: 0 8px; padding: 3px 0; }
.step .link { color: var(--soft); }
.tree { padding: 0 14px 8px 30px; }
.tree .step { min-width: 260px; }
.tree .link { max-width: min(100%, 440px); }
.tree li { position: relative; padding-left: 20px; }
.tree li::before, .tree li:not(:last-child)::after { content: ""; position: absolute; top: 0; left: 5px; border-left: 1px solid var(--edge); }
.tree li::before { width: 9px; height: 12px; border-bottom: 1px solid var(--edge); border-bottom-left-radius: 4px; }
.tree li::after { bottom: 0; }

.part { padding: 10px 14px; border-bottom: 1px solid var(--line); }
.part:last-child { border: 0; }
h2 { display: -webkit-box; overflow: hidden; -webkit-box-orient: vertical; -webkit-line-clamp: 3; overflow-wrap: anywhere; }
h2 b { font-size: 14px; }
h3 { margin-bottom: 4px; color: var(--soft); font-size: 11.5px; font-weight: 600; }
.summary { display: flex; flex-wrap: wrap; gap: 0 10px; margin: 3px 0 8px; color: var(--soft); }
.commands { display: flex; flex-wrap: wrap; gap: 6px; }
[role=status]:not(:empty) { margin-top: 6px; }
.relative { display: block; padding: 3px 0; color: var(--soft); }
.relative .dot { margin: 0 7px 0 1px; }
.chain li { position: relative; padding-left: 18px; }
.chain li::before { content: ""; position: absolute; top: 9px; left: 1px; width: 7px; height: 7px; border-radius: 50%; background: var(--accent); }
.chain li:not(:last-child)::after { content: ""; position: absolute; inset: 18px auto -7px 4px; width: 1px; background: var(--edge); }
.chain b { min-width: 0; overflow-wrap: anywhere; }
.value { font: var(--mono); }
.value > * { position: relative; display: block; padding-left: 13px; white-space: pre-wrap; overflow-wrap: anywhere; }
.value > ::before { position: absolute; top: 6px; left: 1px; }
.value > [aria-expanded=false] > span { display: -webkit-box; overflow: hidden; -webkit-box-orient: vertical; -webkit-line-clamp: 1; word-break: break-all; }
.exact { overflow-wrap: anywhere; user-select: all; }
.value .key { color: var(--write); }
.value .string { color: var(--fresh); }
.value :is(.number, .bigint, .boolean, .more) { color: var(--accent); }
.value :is(.object, .undefined, .symbol, .function) { color: var(--soft); }
`;
