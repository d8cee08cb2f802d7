import type { VNode } from "preact";
import { BuildingSurveyed } from "./building.tsx";
import { ClassAndConclusion, Intensity, Loads } from "./energy.tsx";
import { AirResistance, Protection, Requirements } from "./envelope.tsx";
import { Contents, Introduction, TitlePage } from "./front.tsx";

/** The survey report, in the order of the guide's section 1.1. */
export function SurveyReport({ issuedAt }: { issuedAt: string }): VNode {
  return (
    <>
      <TitlePage issuedAt={issuedAt} />
      <Contents />
      <Introduction />
      <BuildingSurveyed />
      <Requirements />
      <Protection />
      <AirResistance />
      <Loads />
      <Intensity />
      <ClassAndConclusion />
    </>
  );
}
