import type { Standard } from "../../assessment/standard.ts";
import { group } from "../../model/fields.ts";
import { verbatim } from "../../text/text.ts";

const name = verbatim("dbn-2006");

export const dbn2006: Standard<object, void, "dbn-2006"> = {
  id: "dbn-2006",
  designation: name,
  title: name,
  standing: name,
  languages: ["en"],
  options: group(name, {}),
  requires: [],
  labels: { figures: {}, checks: {}, notes: {} },
  assess: (_model, _options, sheet) => sheet.fault("/standards/dbn-2006", "this standard is not built yet"),
};
