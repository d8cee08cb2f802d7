import type { Orientation } from "../../model/climate.ts";
import type { ElementKind } from "../../model/element.ts";
import type { Category, Emitter, System } from "./labels/heating.ts";

export interface RoomDetails {
  id: string;
  /** °C in the working zone. */
  temperature: number;
  isCorner: boolean;
  /** Those through which it loses heat, with their kind as it sees them. */
  elements: { id: string; kind: ElementKind }[];
  /** The side from which the wind is worst for it. */
  wind?: Orientation;
}

/** Rooms that are heated in one way and fall under one row of appendix 11. */
export interface HeatingDetails {
  rooms: string[];
  category?: Category;
  system?: System;
  emitter?: Emitter;
}

/** A layered construction as the first element that has it takes it. */
export interface ConstructionDetails {
  id: string;
  /** Those inside any ventilated gap. */
  layers: { conductivity: number; resistance: number }[];
}

export interface SnipDetails {
  constructions: ConstructionDetails[];
  rooms: RoomDetails[];
  heating: HeatingDetails[];
}
