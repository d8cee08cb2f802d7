import type { Standard } from "../../assessment/standard.ts";
import { group } from "../../model/fields.ts";
import { verbatim } from "../../text/text.ts";

const name = verbatim("en12831-2003");

export const en12831: Standard<object, void, "en12831-2003"> = {
  id: "en12831-2003",
  designation: name,
  title: name,
  standing: name,
  languages: ["en"],
  options: group(name, {}),
  requires: [],
  labels: { figures: {}, checks: {}, notes: {} },
  assess: (_model, _options, sheet) => sheet.fault("/standards/en12831-2003", "this standard is not built yet"),
};
