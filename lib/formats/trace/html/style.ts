/** The dark colours are for screens only: paper is light. */
export const STYLE = `
:root { color-scheme: light dark; --paper: #fff; --ink: #1b2330; --faint: #626d7d; --line: #d9dee6;
  --value: #e0ecff; --edge: #2f66c4; --token: #c2570c; --query: #157f4c; --fail: #b42318; }
@media screen and (prefers-color-scheme: dark) {
  :root { --paper: #14181f; --ink: #e6eaf0; --faint: #97a2b3; --line: #303846;
    --value: #1e3252; --edge: #82b1ff; --token: #f5a65b; --query: #5fd39a; --fail: #ff9b91; }
}
html { font: clamp(15px, 1.25vw, 26px)/1.45 system-ui, sans-serif; background: var(--paper); color: var(--ink); }
body { max-width: 72rem; margin: 2rem auto; padding: 0 1.5rem; }
h1 { margin: 0; font-size: 1.7rem; overflow-wrap: anywhere; }
h2 { margin: 1.8rem 0 .6rem; font-size: 1.15rem; break-after: avoid; }
p { margin: .3rem 0; }
small, .absent { color: var(--faint); }
code { font: .92em ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace;
  white-space: pre-wrap; overflow-wrap: anywhere; unicode-bidi: isolate; }
.failed { color: var(--fail); }
.block { overflow-x: auto; margin-bottom: 1rem; break-inside: avoid; }
table { border-collapse: collapse; }
th { color: var(--faint); font-weight: 500; font-variant-numeric: tabular-nums; }
.chronogram th, .chronogram td { padding: .25rem .15rem; min-width: 2.2em; text-align: center; }
.chronogram td { border-left: 1px solid var(--line); }
.chronogram thead th { border-bottom: 2px solid var(--line); }
.chronogram tr > :first-child { padding-right: .8rem; text-align: right; color: var(--ink); }
.chronogram code { display: block; min-width: 100%; width: max-content; max-width: 44ch; box-sizing: border-box; }
.chronogram td code { padding: .1rem .45rem; border: 1px solid var(--edge); border-radius: .4rem; background: var(--value); }
.token { color: var(--token); }
.query { color: var(--query); }
.instants { width: 100%; }
.instants tr { border-top: 1px solid var(--line); break-inside: avoid; }
.instants th, .instants td { padding: .35rem 0; vertical-align: baseline; text-align: left; }
.instants th { width: 1%; padding-right: 1.2rem; white-space: nowrap; }
.told code { display: inline-block; }
.and { padding: 0 .3em; color: var(--edge); }
ul { margin: 0; padding: 0; list-style: none; }
li small { margin-left: .6em; }
.trees, .premises { display: flex; flex-wrap: wrap; align-items: flex-end; justify-content: center; gap: 1rem 1.4rem; }
.trees { padding: .5rem 0; font-size: .85rem; gap: 1.2rem 2rem; }
.tree { display: grid; grid-template-columns: auto auto; column-gap: .3em; text-align: center; }
.premises, .reasons, .conclusion { grid-column: 1; }
.reasons { justify-self: center; padding-top: .3rem; text-align: left; font-style: italic; }
.conclusion { margin-top: .15rem; padding-top: .1rem; border-top: 1px solid var(--ink); }
.conclusion small { display: block; }
.tree > b { margin-top: -.55em; color: var(--edge); white-space: nowrap; }
@page { margin: 15mm; }
@media print { html { font-size: 7.5pt; print-color-adjust: exact; } body { margin: 0; padding: 0; } }
`;
