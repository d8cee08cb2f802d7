import { verbatim } from "../../shared/text/text.ts";
import { Cover } from "../kit/cover.tsx";
import { CalculationAnnex, ChecksSection, NotesSection } from "../kit/sections.tsx";
import type { Template } from "../kit/template.ts";

export const template: Template = {
  title: verbatim("isso57-2017"),
  Body: ({ issue }) => (
    <>
      <Cover issue={issue} />
      <ChecksSection />
      <NotesSection />
      <CalculationAnnex />
    </>
  ),
};
