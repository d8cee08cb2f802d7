export const CSS = `
.sp-values td:first-child { width: 60%; }
.sp-values td:nth-child(2), .sp-values td:nth-child(3) { width: 14%; }
.sp-compared td:first-child { width: 36%; }
.sp-compared td:nth-child(n + 2) { width: 12.8%; }

.sp-title { display: flex; flex-direction: column; justify-content: space-between; gap: 8mm; min-height: 255mm; text-align: center; font-size: 10pt; }
.sp-title .party { margin-bottom: 4mm; font-weight: 600; }
.sp-title small { display: block; font-size: 7.2pt; font-weight: 400; color: var(--muted); }
.sp-title h1 { margin-bottom: 8mm; }
.sp-title .signatories { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 7mm; text-align: left; font-size: 8.6pt; }
.sp-signatory { display: flex; flex-direction: column; }
.sp-signatory .rules { display: grid; grid-template-columns: 1fr 1fr; gap: 0.5mm 2mm; margin-top: auto; padding-top: 8mm; text-align: center; }
.sp-signatory .rules span { align-self: end; min-height: 4mm; border-bottom: 1px solid var(--ink); }

.sp-contents { margin: 0; padding: 0; list-style: none; }
.sp-contents li { display: flex; gap: 1.5mm; align-items: baseline; margin-top: 1.2mm; font-weight: 600; }
.sp-contents li::before { content: ""; order: 1; flex: 1; border-bottom: 1px dotted var(--muted); }
.sp-contents a { order: 2; }
.sp-contents .minor { margin: 0.4mm 0 0 5mm; font-weight: 400; }

.sp-described td { white-space: pre-line; }
.sp-described tr { break-inside: auto; }
.sp-described .pairs td:first-child { width: 32%; color: var(--muted); }
section p.sp-caption { margin: 4mm 0 0.5mm; font-weight: 600; break-after: avoid; }
.sp-table { margin-bottom: 3mm; }
.sp-equation { margin: 3mm 0; break-inside: avoid; }
.sp-equation .line { display: flex; gap: 4mm; align-items: baseline; margin: 1.2mm 0; padding: 1.2mm 2mm; background: var(--wash); font-size: 9.5pt; }
.sp-equation .line > .formula { flex: 1; text-align: center; }
.sp-equation .line > :last-child { white-space: nowrap; }
.sp-equation .legend { display: flex; gap: 2mm; font-size: 8pt; }
.sp-equation .legend > span { flex: none; }
.sp-equation ul { margin: 0; padding: 0; list-style: none; }
`;
