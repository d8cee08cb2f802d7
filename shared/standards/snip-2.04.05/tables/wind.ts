/** k₁ of SNiP 2.01.07-85 by height in m and terrain. The text only cites it, so a result that uses it carries a warning. */
const ROWS = [
  { height: 0, open: 0.75, suburban: 0.5, urban: 0.4 },
  { height: 5, open: 0.75, suburban: 0.5, urban: 0.4 },
  { height: 10, open: 1, suburban: 0.65, urban: 0.4 },
  { height: 20, open: 1.25, suburban: 0.85, urban: 0.55 },
  { height: 40, open: 1.5, suburban: 1.1, urban: 0.8 },
  { height: 60, open: 1.7, suburban: 1.3, urban: 1 },
  { height: 80, open: 1.85, suburban: 1.45, urban: 1.15 },
  { height: 100, open: 2, suburban: 1.6, urban: 1.25 },
  { height: 150, open: 2.25, suburban: 1.9, urban: 1.55 },
];

export const WIND_HEIGHTS = ROWS.map(({ height }) => height);
export const WIND_FACTORS = {
  open: ROWS.map(({ open }) => open),
  suburban: ROWS.map(({ suburban }) => suburban),
  urban: ROWS.map(({ urban }) => urban),
};
