import * as z from "zod";
import { fieldMeta, required, type Referent } from "../../shared/model/fields.ts";
import { projectSchema } from "../../shared/project.ts";
import { verbatim, type Text } from "../../shared/text/text.ts";

/** A schema of a kind that has no control of its own is `json`, and is typed as JSON. */
type Kind = "number" | "text" | "reference" | "choice" | "flag" | "group" | "list" | "json";

/** What a form needs to know of one field. All of it comes from the model's schemas. */
export interface Shape {
  key: string;
  kind: Kind;
  label: Text;
  isRequired: boolean;
  unit: string;
  /** A number's greatest value, or a text's greatest length. */
  max: number;
  /** Whether a number may be below zero, and so needs a keyboard with a minus sign. */
  isSigned: boolean;
  options: [string, Text][];
  refers: Referent | undefined;
  also: readonly string[];
  /** Of a group. */
  fields: Shape[];
  /** Of a list. */
  item: Shape | undefined;
  /** Whether it is a reference, or holds one. */
  hasReferences: boolean;
}

function kindOf(schema: z.ZodType, refers: Referent | undefined): Kind {
  if (schema instanceof z.ZodObject) return "group";
  if (schema instanceof z.ZodArray) return "list";
  if (schema instanceof z.ZodNumber) return "number";
  if (schema instanceof z.ZodBoolean) return "flag";
  if (schema instanceof z.ZodEnum) return "choice";
  if (schema.def.type === "string") return refers ? "reference" : "text";
  return "json";
}

export function shapeOf(wrapped: z.ZodType, key = ""): Shape {
  const schema = required(wrapped);
  const meta = fieldMeta(schema);
  const refers = meta?.["x-refers"];
  const entries = schema instanceof z.ZodObject ? Object.entries<z.ZodType>(schema.shape) : [];
  const fields = entries.map(([name, field]) => shapeOf(field, name));
  const item = schema instanceof z.ZodArray ? shapeOf(schema.element as z.ZodType) : undefined;
  const values = schema instanceof z.ZodEnum ? schema.options.map(String) : [];
  return {
    key,
    kind: kindOf(schema, refers),
    label: meta?.["x-label"] ?? verbatim(key),
    isRequired: schema === wrapped,
    unit: meta?.["x-unit"] ?? "",
    max: (schema instanceof z.ZodNumber ? schema.maxValue : schema instanceof z.ZodString ? schema.maxLength : null) ?? Infinity,
    isSigned: schema instanceof z.ZodNumber && (schema.minValue ?? -1) < 0,
    options: values.map((value) => [value, meta?.["x-options"]?.[value] ?? verbatim(value)]),
    refers,
    also: meta?.["x-also"] ?? [],
    fields,
    item,
    hasReferences: refers !== undefined || [...fields, item].some((part) => part?.hasReferences),
  };
}

export const PROJECT = shapeOf(projectSchema);

export const isSimple = ({ kind }: Shape): boolean => kind !== "group" && kind !== "list";

/** The editor's tabs. */
export const SECTIONS = PROJECT.fields.filter((field) => !isSimple(field));

export function shapeAt(root: Shape, path: readonly string[]): Shape | undefined {
  return path.reduce<Shape | undefined>((shape, key) => shape?.item ?? shape?.fields.find((field) => field.key === key), root);
}
