import type { Standard } from "../../assessment/standard.ts";
import { group } from "../../model/fields.ts";
import { verbatim } from "../../text/text.ts";

const name = verbatim("isso57-2017");

export const isso57: Standard<object, void, "isso57-2017"> = {
  id: "isso57-2017",
  designation: name,
  title: name,
  standing: name,
  languages: ["en"],
  options: group(name, {}),
  requires: [],
  labels: { figures: {}, checks: {}, notes: {} },
  assess: (_model, _options, sheet) => sheet.fault("/standards/isso57-2017", "this standard is not built yet"),
};
