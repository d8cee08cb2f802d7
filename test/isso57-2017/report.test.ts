import { expect, test } from "vitest";
import { printed } from "../support/pdf.ts";
import { example } from "../support/projects.ts";
import { hall } from "./hall.ts";

test("the Dutch report has a sheet for each room, with every element", async () => {
  const project = example("isso57-hall");
  const { text, fonts } = await printed(project);
  for (const part of [
    "Ontwerpvermogen",
    "Toeslag voor bedrijfsbeperking",
    "Leidingverlies",
    ...project.elements.filter(({ space }) => space !== "plant").map(({ name }) => name),
  ])
    expect(text).toContain(part);
  expect(fonts).not.toContain("Type3");
});

test("the English report opens with the load: 150·31 + 15,000 W", async () => {
  expect((await printed(hall(), { language: "en" })).pages[0]).toContain("Design heat load 19,650");
});
