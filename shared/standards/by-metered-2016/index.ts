import type { Standard } from "../../assessment/standard.ts";
import { group } from "../../model/fields.ts";
import { verbatim } from "../../text/text.ts";

const name = verbatim("by-metered-2016");

export const byMetered: Standard<object, void, "by-metered-2016"> = {
  id: "by-metered-2016",
  designation: name,
  title: name,
  standing: name,
  languages: ["en"],
  options: group(name, {}),
  requires: [],
  labels: { figures: {}, checks: {}, notes: {} },
  assess: (_model, _options, sheet) => sheet.fault("/standards/by-metered-2016", "this standard is not built yet"),
};
