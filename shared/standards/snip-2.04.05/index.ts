import type { Standard } from "../../assessment/standard.ts";
import { group } from "../../model/fields.ts";
import { verbatim } from "../../text/text.ts";

const name = verbatim("snip-2.04.05");

export const snip: Standard<object, void, "snip-2.04.05"> = {
  id: "snip-2.04.05",
  designation: name,
  title: name,
  standing: name,
  languages: ["en"],
  options: group(name, {}),
  requires: [],
  labels: { figures: {}, checks: {}, notes: {} },
  assess: (_model, _options, sheet) => sheet.fault("/standards/snip-2.04.05", "this standard is not built yet"),
};
