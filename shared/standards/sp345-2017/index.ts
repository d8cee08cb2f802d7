import type { Standard } from "../../assessment/standard.ts";
import { group } from "../../model/fields.ts";
import { verbatim } from "../../text/text.ts";

const name = verbatim("sp345-2017");

export const sp345: Standard<object, void, "sp345-2017"> = {
  id: "sp345-2017",
  designation: name,
  title: name,
  standing: name,
  languages: ["en"],
  options: group(name, {}),
  requires: [],
  labels: { figures: {}, checks: {}, notes: {} },
  assess: (_model, _options, sheet) => sheet.fault("/standards/sp345-2017", "this standard is not built yet"),
};
