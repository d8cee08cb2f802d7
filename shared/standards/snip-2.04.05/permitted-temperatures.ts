/** Appendix 11: how hot a permitted heating may be. */
import { absent } from "../../assessment/known.ts";
import { holds } from "../../assessment/sheet.ts";
import type { Context } from "./context.ts";
import type { Installation } from "./installation.ts";
import { checkStated } from "./limits.ts";
import { BUILT_IN_CLAUSE, type Permit } from "./tables/systems.ts";

interface Rule extends Pick<Permit, "limit" | "refersTo"> {
  id: "heating-temperature" | "heated-surface";
  of: "supply" | "surface";
  clause: string;
}

/**
 * The lower of the table's limit and the designer's applies. Where the table refers to a main clause, which the text lacks,
 * the check can fail on the table's limit, but passes only with the designer's.
 */
function checkRule(context: Context, installation: Installation, { id, of, clause, limit, refersTo }: Rule): void {
  const { sheet } = context;
  const about = { subject: installation.room.id, clause };
  const [actual, pointer] = [installation[`${of}Temperature`], installation.pointerTo(`${of}Temperature`)];
  const [stated, statedAt] = [installation[`${of}Limit`], installation.pointerTo(`${of}Limit`)];
  const lowest = Math.min(limit ?? Infinity, stated ?? Infinity);
  const isOver = actual !== undefined && limit !== undefined && !holds(actual, "<=", limit);
  if (refersTo !== undefined && stated === undefined && !isOver) {
    const reason = sheet.note("limit-in-body", { values: { clauses: refersTo } });
    return sheet.notChecked(id, { ...about, missing: [...absent({ [pointer]: actual }), statedAt], reason });
  }
  if (stated !== undefined && (refersTo !== undefined || stated === lowest))
    sheet.assume("stated-limit", { pointer: statedAt, values: { limit: stated } });
  checkStated(context, id, { ...about, actual, relation: "<=", limit: lowest, pointer });
}

export function checkTemperatures(context: Context, installation: Installation, permit: Permit, clause: string): void {
  const { room, system, emitter } = installation;
  const { limit, refersTo } = permit;
  const isBuiltIn = refersTo === BUILT_IN_CLAUSE;
  const of = isBuiltIn || system === "electric" || system === "gas" ? "surface" : "supply";
  checkRule(context, installation, { id: "heating-temperature", of, clause, limit, refersTo });
  // A heated floor has its own limit, whatever feeds it and whatever else heats the room.
  if (
    !isBuiltIn &&
    (emitter === "embedded" || room.parts.some(({ element }) => element.heatedSurface && element.space === room.id))
  )
    checkRule(context, installation, { id: "heated-surface", of: "surface", clause, refersTo: BUILT_IN_CLAUSE });
}
