import type { VNode } from "preact";
import { BUILDING_USES } from "../../shared/model/building.ts";
import type { SpaceUse } from "../../shared/model/space.ts";
import { Formula } from "../components/trace.tsx";
import { useView } from "../components/view.ts";
import { Section, Table, type Row } from "../kit/sections.tsx";
import { FORM } from "./words.ts";

export function useContact(): string | undefined {
  const { designer } = useView().project.project;
  return [designer?.address, designer?.phone].filter(Boolean).join(", ") || undefined;
}

/** Table Ф1. */
export function GeneralInformation({ issuedAt }: { issuedAt: string }): VNode {
  const { say, date, project } = useView();
  const { address, designer, reference, yearBuilt } = project.project;
  const rows = [
    [say(FORM.date), date(issuedAt)],
    [say(FORM.address), address],
    [say(FORM.designer), designer?.name],
    [say(FORM.contact), useContact()],
    [say(FORM.reference), reference],
    [say(FORM.year), yearBuilt],
  ];
  return (
    <Section title={FORM.general} flow="page">
      <Table rows={rows} />
    </Section>
  );
}

/** Table Ф2. */
export function DesignParameters(): VNode {
  const { say, number, unit, value, figureLabel, project } = useView();
  const { building = {}, climate, spaces = [], standards } = project;
  const row = (label: string, symbol: string, name: string, amount: number | undefined): Row => [
    label,
    <Formula key="symbol">{symbol}</Formula>,
    unit(name),
    amount === undefined ? undefined : number(amount),
  ];
  const coldest = (...uses: SpaceUse[]): number | undefined =>
    spaces
      .flatMap(({ id, use }) => (use && uses.includes(use) ? (value("unheatedTemperature", id) ?? []) : []))
      .sort((a, b) => a - b)[0];
  const columns = [
    { head: say(FORM.indicator) },
    { head: say(FORM.symbol) },
    { head: say(FORM.unit) },
    { head: say(FORM.value), numeric: true },
  ];
  const parameters = [
    [say(FORM.zone), "", "", standards["dbn-2006"]?.zone],
    row(figureLabel("indoorTemperature"), "tв", "°C", value("indoorTemperature")),
    row(figureLabel("outdoorTemperature"), "tз", "°C", value("outdoorTemperature")),
    row(say(FORM.atticTemperature), "tвг", "°C", coldest("warm-attic")),
    row(say(FORM.crawlTemperature), "tц", "°C", coldest("crawl-space", "basement", "raised-basement")),
    row(say(FORM.seasonDays), "zоп", "d", climate?.heatingSeason?.days),
    row(say(FORM.seasonTemperature), "tоп", "°C", climate?.heatingSeason?.meanTemperature),
    row(figureLabel("degreeDays"), "Dd", "°C·d", value("degreeDays")),
  ];
  const kind = [
    { heading: say(FORM.kind) },
    [say(FORM.use), building.use && say(BUILDING_USES[building.use])],
    [say(FORM.storeys), building.storeys],
    [say(FORM.siting), building.siting],
    [say(FORM.series), building.series],
    [say(FORM.structure), building.structure],
  ];
  return (
    <Section title={FORM.parameters}>
      <Table columns={columns} rows={parameters} />
      <Table rows={kind} />
    </Section>
  );
}
