import type { VNode } from "preact";
import type { Figure } from "../../shared/assessment/result.ts";
import type { SnipDetails } from "../../shared/standards/snip-2.04.05/details.ts";
import type { Text } from "../../shared/text/text.ts";
import { LeftOut } from "../components/left-out.tsx";
import { Formula } from "../components/trace.tsx";
import { useView, type View } from "../components/view.ts";
import { Table, type Column, type Row } from "../kit/sections.tsx";

/** Past this many rows a table is cut short, and says so. */
const MOST_ROWS = 600;

export type SnipView = View<SnipDetails>;

export const useSnip = (): SnipView => useView<SnipDetails>();

export function figuresOf({ assessment }: SnipView, id: string): Figure[] {
  return assessment.figures.filter((figure) => figure.id === id);
}

/** A number for a cell, which shows a dash for none. */
export function cell({ number }: SnipView, value: number | undefined, decimals: number): string | undefined {
  return value === undefined ? undefined : number(value, decimals);
}

/** A column of words, or of numbers under a symbol and its unit. */
type Head = Text | readonly [symbol: string | Text, unit: string];

function columnOf({ say, unit }: SnipView, head: Head): Column {
  if ("en" in head) return { head: say(head) };
  const [symbol, name] = head;
  return {
    numeric: true,
    head: (
      <span class="snip-head">
        {typeof symbol === "string" ? <Formula>{symbol}</Formula> : say(symbol)}
        {name && <small>{unit(name)}</small>}
      </span>
    ),
  };
}

interface LedgerProps {
  heads: readonly Head[];
  rows: readonly Row[];
  /** They stay when the rows are cut short. */
  totals?: readonly Row[];
  most?: number;
}

export function Ledger({ heads, rows, totals = [], most = MOST_ROWS }: LedgerProps): VNode {
  const view = useSnip();
  return (
    <>
      <Table columns={heads.map((head) => columnOf(view, head))} rows={[...rows.slice(0, most), ...totals]} />
      <LeftOut count={rows.length - most} />
    </>
  );
}

/** A ledger under its own heading, or nothing if it has no rows. */
export function Titled({ title, ...ledger }: { title: Text } & LedgerProps): VNode | null {
  const { say } = useSnip();
  if (ledger.rows.length === 0) return null;
  return (
    <>
      <h3>{say(title)}</h3>
      <Ledger {...ledger} />
    </>
  );
}
