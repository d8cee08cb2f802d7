import type { VNode } from "preact";
import { CATEGORIES, EMITTERS, SYSTEMS } from "../../shared/standards/snip-2.04.05/labels/heating.ts";
import { someOf } from "../components/wording.ts";
import { Section, type Row } from "../kit/sections.tsx";
import { cell, figuresOf, Ledger, Titled, useSnip, type SnipView } from "./columns.tsx";
import { REPORT } from "./words.ts";

const MOST_NAMES = 20;

function systemRows(view: SnipView): Row[] {
  const { say, nameOf } = view;
  return (view.assessment.details?.heating ?? []).map(({ rooms, category, system, emitter }) => [
    someOf(view, rooms.map(nameOf), MOST_NAMES),
    category && say(CATEGORIES[category]),
    system && [say(SYSTEMS[system]), emitter && say(EMITTERS[emitter]).toLowerCase()].filter(Boolean).join(", "),
  ]);
}

function emitterRows(view: SnipView): Row[] {
  return figuresOf(view, "emitterOutput").map(({ subject = "", value, inputs }) => [
    view.nameOf(subject),
    cell(view, inputs.Q3, 0),
    cell(view, inputs.Q1, 0),
    cell(view, inputs.β1, 3),
    cell(view, inputs.β2, 2),
    cell(view, value, 0),
  ]);
}

function flowRows(view: SnipView): Row[] {
  return figuresOf(view, "systemOutput").map(({ subject, value, inputs }) => {
    const flow = view.figure("waterFlow", subject);
    const numbers = [inputs["ΣQ1·β1·β2"], inputs.Q2, inputs.Q3, value].map((each) => cell(view, each, 0));
    const cells = [
      subject ?? view.say(REPORT.wholeSystem),
      ...numbers,
      cell(view, flow?.inputs.Δt, 1),
      cell(view, flow?.value, 0),
    ];
    return subject === undefined ? { total: cells } : cells;
  });
}

function pipeRows(view: SnipView): Row[] {
  return (view.project.standards["snip-2.04.05"]?.pipes ?? []).map(({ id, bore, noiseLevel, localResistance }) => {
    const velocity = view.figure("waterVelocity", id);
    return [
      id,
      cell(view, velocity?.inputs.G, 0),
      cell(view, bore, 1),
      cell(view, noiseLevel, 0),
      cell(view, localResistance, 1),
      cell(view, velocity?.value, 2),
      cell(view, view.check("water-velocity", id)?.limit, 2),
    ];
  });
}

function warmAirRows(view: SnipView): Row[] {
  return figuresOf(view, "heatingAir").map(({ subject = "", value, inputs }) => [
    view.nameOf(subject),
    cell(view, inputs.Qhe, 0),
    cell(view, inputs.the, 1),
    cell(view, inputs.twz, 1),
    cell(view, value, 0),
  ]);
}

export function Heating(): VNode | null {
  const view = useSnip();
  const [systems, pipes] = [systemRows(view), pipeRows(view)];
  if (systems.length + pipes.length === 0) return null;
  return (
    <Section title={REPORT.heating}>
      {systems.length > 0 && <Ledger heads={[REPORT.roomsServed, REPORT.roomType, REPORT.system]} rows={systems} />}
      <Titled
        title={REPORT.emitters}
        heads={[REPORT.room, ["Q3", "W"], ["Q1", "W"], ["β1", ""], ["β2", ""], ["Q1·β1·β2", "W"]]}
        rows={emitterRows(view)}
      />
      <Titled
        title={REPORT.flows}
        heads={[REPORT.branch, ["ΣQ1·β1·β2", "W"], ["Q2", "W"], ["Q3", "W"], ["Q", "W"], ["Δt", "K"], ["G", "kg/h"]]}
        rows={flowRows(view)}
      />
      <Titled
        title={REPORT.pipes}
        heads={[REPORT.pipe, ["G", "kg/h"], ["d", "mm"], [REPORT.noise, "dB"], ["Σζ", ""], ["v", "m/s"], ["vmax", "m/s"]]}
        rows={pipes}
      />
      <Titled
        title={REPORT.warmAir}
        heads={[REPORT.room, ["Qhe", "W"], ["the", "°C"], ["twz", "°C"], ["Lhe", "m³/h"]]}
        rows={warmAirRows(view)}
      />
    </Section>
  );
}
