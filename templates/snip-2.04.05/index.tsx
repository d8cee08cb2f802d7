import { verbatim } from "../../shared/text/text.ts";
import { Cover } from "../kit/cover.tsx";
import { CalculationAnnex, ChecksSection, NotesSection } from "../kit/sections.tsx";
import type { Template } from "../kit/template.ts";

export const template: Template = {
  title: verbatim("snip-2.04.05"),
  Body: ({ issue }) => (
    <>
      <Cover issue={issue} />
      <ChecksSection />
      <NotesSection />
      <CalculationAnnex />
    </>
  ),
};
