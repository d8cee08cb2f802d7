import byMetered from "../../test/cases/by-metered-combined.json" with { type: "json" };
import dbn from "../../test/cases/dbn-apartments.json" with { type: "json" };
import en12831 from "../../test/cases/en12831-annex-c-natural.json" with { type: "json" };
import isso57 from "../../test/cases/isso57-example-1.json" with { type: "json" };
import sia384 from "../../test/cases/sia384-house.json" with { type: "json" };
import snip from "../../test/cases/snip-corner-room.json" with { type: "json" };
import sp345 from "../../test/cases/sp345-warm-attic.json" with { type: "json" };
import sp50 from "../../test/cases/sp50-apartments.json" with { type: "json" };
import type { StandardId } from "../../shared/index.ts";

/** The example rows of each standard's template. They are imported, not read, so that they are bundled. */
export const EXAMPLES: Record<StandardId, { standards: Record<string, unknown> }> = {
  "dbn-2006": dbn,
  "sp50-2012": sp50,
  "sp345-2017": sp345,
  "snip-2.04.05": snip,
  "by-metered-2016": byMetered,
  "en12831-2003": en12831,
  "sia384-2020": sia384,
  "isso57-2017": isso57,
};
