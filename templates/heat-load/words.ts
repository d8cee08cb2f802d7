import { LOSS_KINDS } from "../../shared/assessment/common-labels.ts";
import type { Term } from "../../shared/physics/room-load/details.ts";
import type { Toward } from "../../shared/physics/room-load/faces.ts";
import type { Text } from "../../shared/text/text.ts";

/** The report comes in English, German and Dutch only. */
function say(en: string, de: string, nl: string): Text {
  return { en, uk: en, ru: en, de, nl };
}

export const REPORT = {
  title: say("Heat load report", "Heizlastberechnung", "Warmteverliesberekening"),
  byKind: say("The building's losses by kind", "Verluste des Gebäudes nach Art", "Verliezen van het gebouw naar soort"),
  byRoom: say("Load by room", "Heizlast nach Raum", "Vermogen per vertrek"),
  largestRooms: say(
    "The {count} largest loads of {all} rooms",
    "Die {count} grössten Heizlasten von {all} Räumen",
    "De {count} grootste vermogens van {all} vertrekken",
  ),
  summary: say("Rooms and building", "Räume und Gebäude", "Vertrekken en gebouw"),
  room: say("Room", "Raum", "Vertrek"),
  load: say("Load", "Heizlast", "Vermogen"),
  sum: say("Sum of the rooms", "Summe der Räume", "Som van de vertrekken"),
  building: say("Building", "Gebäude", "Gebouw"),
  summaryNote: say(
    "A room's load sizes its emitters, and the building's load the heat source. The building's leaves out the heat that passes between heated rooms, and counts only what the standard takes to occur at the same time.",
    "Die Raumheizlast dient der Auslegung der Wärmeabgabe, die Gebäudeheizlast jener der Wärmeerzeugung. Diese lässt den Wärmefluss zwischen beheizten Räumen weg und zählt nur, was nach der Norm gleichzeitig auftritt.",
    "Het vermogen van een vertrek bepaalt de afgifte, dat van het gebouw de opwekker. Dat laatste laat de warmte tussen verwarmde vertrekken weg en telt alleen wat volgens de norm gelijktijdig optreedt.",
  ),
  dimensions: say("Areas by dimensions: {kind}.", "Flächen: {kind}.", "Oppervlakten: {kind}."),
  buildingCalculation: say("Climate and the building's load", "Klima und Gebäudeheizlast", "Klimaat en gebouwvermogen"),
  sheets: say("Room sheets", "Raumblätter", "Vertrekstaten"),
  sheetsNote: say(
    "An element loses Φ = (A·U + H_tb)·f·Δθ. H_tb is its thermal bridges, f all its correction factors together, and Δθ the room's design temperature difference. On the ground, U_eq takes the place of U. A negative loss is a gain.",
    "Ein Bauteil verliert Φ = (A·U + H_tb)·f·Δθ. H_tb sind seine Wärmebrücken, f alle Korrekturfaktoren zusammen und Δθ die Norm-Temperaturdifferenz des Raums. Gegen Erdreich tritt U_eq an die Stelle von U. Ein negativer Verlust ist ein Gewinn.",
    "Een element verliest Φ = (A·U + H_tb)·f·Δθ. H_tb zijn de thermische bruggen, f alle correctiefactoren samen en Δθ het ontwerptemperatuurverschil van het vertrek. Bij de grond vervangt U_eq de U. Een negatief verlies is een winst.",
  ),
  briefNote: say(
    "With over {count} rooms, the sheets are brief. Each room's formulas and inputs are in the result attached to this PDF.",
    "Bei über {count} Räumen sind die Blätter kurz gehalten. Formeln und Eingaben jedes Raums stehen im Ergebnis, das diesem PDF anhängt.",
    "Bij meer dan {count} vertrekken zijn de staten beknopt. Formules en invoer per vertrek staan in het resultaat dat bij deze pdf is gevoegd.",
  ),
  element: say("Element", "Bauteil", "Element"),
  beyond: say("Toward", "Gegen", "Grenst aan"),
  noElements: say("No elements are given.", "Keine Bauteile angegeben.", "Er zijn geen elementen opgegeven."),
  otherSpaces: say("Unheated and neighbouring spaces", "Unbeheizte und benachbarte Räume", "Onverwarmde en naburige ruimten"),
  constructions: say("U-values", "U-Werte", "U-waarden"),
  construction: say("Construction", "Konstruktion", "Constructie"),
  elements: say("Elements", "Bauteile", "Elementen"),
  otherFigures: say("Further figures of elements", "Weitere Kennwerte der Bauteile", "Overige waarden van elementen"),
};

export const TOWARD: Record<Exclude<Toward, "heated">, Text> = {
  outside: say("Outside", "Aussen", "Buiten"),
  ground: say("Ground", "Erdreich", "Grond"),
  unheated: say("unheated", "unbeheizt", "onverwarmd"),
  neighbour: say("neighbour", "Nachbar", "buren"),
};

export const TERM_NAMES: Record<Term, Text> = {
  transmission: LOSS_KINDS.transmission,
  ventilation: LOSS_KINDS.ventilation,
  reheat: LOSS_KINDS.reheat,
  materials: LOSS_KINDS.materials,
  pipes: LOSS_KINDS.pipes,
  allowance: say("Allowance", "Zuschlag", "Toeslag"),
  gains: say("Gains", "Einträge", "Winst"),
};
