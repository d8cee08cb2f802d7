import type { VNode } from "preact";
import { useView } from "../components/view.ts";
import { Recommendations } from "../kit/recommendations.tsx";
import { Section, Table } from "../kit/sections.tsx";
import { useContact } from "./general.tsx";
import { FORM } from "./words.ts";

/** Table Ф4. */
export function Classes(): VNode {
  const { say, standard, assessment } = useView();
  const rows = (standard.scale?.classes ?? []).map(({ name, range }) =>
    name === assessment.energyClass ? { total: [name, say(range), `← ${say(FORM.thisBuilding)}`] } : [name, say(range), ""],
  );
  return (
    <Section title={FORM.classes} flow="together">
      <Table columns={[{ head: say(FORM.class) }, { head: say(FORM.deviation) }, { head: "" }]} rows={rows} />
    </Section>
  );
}

/** Table Ф5, and who filled in the form. */
export function Conclusions(): VNode {
  const { say, project } = useView();
  const { designer } = project.project;
  const rows = [
    [say(FORM.organisation), designer?.name],
    [say(FORM.contact), useContact()],
    [
      say(FORM.responsible),
      <div key="signature" class="signature">
        {designer?.responsible}
      </div>,
    ],
  ];
  return (
    <Section title={FORM.conclusions}>
      <Recommendations />
      <div class="together">
        <h3>{say(FORM.filledBy)}</h3>
        <Table rows={rows} />
      </div>
    </Section>
  );
}
