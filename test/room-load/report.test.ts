import { describe, expect, it } from "vitest";
import { renderDocument } from "../../templates/index.ts";
import { documentInput, printed } from "../support/pdf.ts";
import { assessed, example } from "../support/projects.ts";
import { building, element, room } from "./building.ts";

describe("the heat-load report", () => {
  it.each([
    ["en12831-house", "en", "en-GB", ["Heat load report", "Load by room", "Room sheets", "Temperature without heating"]],
    ["en12831-uk-house", "en", "en-GB", ["NA.1c [B]", "cavity-brick-105-wool-50-brick-105"]],
    ["sia384-house", "de", "de-CH", ["Heizlastberechnung", "Heizlast nach Raum", "Raumblätter", "Zeitkonstante"]],
  ])("prints %s with the building's load first, and every room and element", async (name, language, tag, phrases) => {
    const project = example(name);
    const { pages, text, fonts } = await printed(project, { language });
    expect(pages[0]).toContain(`${Math.round(assessed(project).value("heatLoad")).toLocaleString(tag)} W`);
    for (const phrase of phrases) expect(text.replaceAll("- ", "-")).toContain(phrase);
    const heated = new Set(project.spaces.filter(({ heated, neighbour }) => heated !== false && !neighbour).map(({ id }) => id));
    for (const { name, id, space } of [...project.spaces, ...project.elements])
      if (heated.has(space ?? id)) expect(text).toContain(name);
    expect(text).not.toMatch(/NaN|undefined|\{\w+\}/);
    expect(fonts).not.toContain("Type3");
  });

  it("has no German in the English SIA report but the project's own names", () => {
    const { body } = renderDocument(documentInput(example("sia384-house"), { language: "en" }));
    expect(body).toContain("Time constant");
    expect(body).not.toMatch(/Heizlast|Raumblätter|Bauteil/);
  });

  it("raises the ground formula's exponents with their indices", () => {
    expect(renderDocument(documentInput(example("sia384-house"))).body).toContain("<sup>n₁</sup>");
  });

  it("keeps every element of a large building on brief sheets, and its names as text", () => {
    const spaces = Array.from({ length: 130 }, (_, index) => room(`room-${index}`, { name: `<b>${index}` }));
    const elements = spaces.map(({ id }) => element(`wall-of-${id}`, id, "outside"));
    const { body } = renderDocument(documentInput(building("en12831-2003", { spaces, elements })));
    expect(body).toContain("the sheets are brief");
    expect(body).toContain("The 12 largest loads of 130 rooms");
    for (const { id } of elements) expect(body).toContain(`300\t${id} → Outside`);
    expect(body).toContain("&lt;b>129");
  });
});
