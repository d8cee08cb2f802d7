import * as z from "zod";
import { projectSchema } from "../project.ts";

/**
 * The project file's JSON Schema (draft 2020-12), with which editors complete and check a file. It holds every field's type,
 * range, label and unit; references between items and what each standard requires are checked only by `assess`.
 */
export function projectJsonSchema(): Record<string, unknown> {
  const schema = z.toJSONSchema(projectSchema, {
    io: "input",
    override({ jsonSchema }) {
      const unit = jsonSchema["x-unit"];
      if (typeof unit === "string") jsonSchema.description ??= `In ${unit}`;
    },
  });
  return { ...schema, title: "Thermopass project" };
}
