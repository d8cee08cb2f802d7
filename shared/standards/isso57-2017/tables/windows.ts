/** Table I.1, W/(m²·K). */
export const GLASS = { single: 5.7, "double-6": 3.3, "double-15": 2.8, hr: 1.7, "hr++": 1.5, triple: 2 };

/** I.2, W/(m²·K). */
export const FRAMES = { "wood-or-plastic": 2.4, "metal-with-break": 3.8, metal: 7 };

/** The greatest emissivity of each row of `UNITS`, and the gaps of its columns in m. Triple glazing ends at 12 mm. */
export const EMISSIVITIES = [0.89, 0.4, 0.2, 0.1, 0.05];
export const GAPS = [0.006, 0.009, 0.012, 0.015, 0.02];

/** Table I.2, W/(m²·K). */
// prettier-ignore
export const UNITS = {
  double: {
    air: [[3.3, 3, 2.9, 2.7, 2.7], [2.9, 2.6, 2.4, 2.2, 2.2], [2.7, 2.3, 1.9, 1.8, 1.8], [2.6, 2.1, 1.8, 1.6, 1.6], [2.5, 2, 1.7, 1.5, 1.5]],
    argon: [[3, 2.8, 2.7, 2.6, 2.6], [2.6, 2.3, 2.1, 2, 2], [2.3, 2, 1.7, 1.6, 1.7], [2.2, 1.7, 1.5, 1.4, 1.4], [2.1, 1.6, 1.3, 1.2, 1.2]],
    krypton: [[2.8, 2.6, 2.6, 2.6, 2.6], [2.2, 2, 2, 2, 2], [1.9, 1.6, 1.5, 1.6, 1.6], [1.7, 1.3, 1.3, 1.3, 1.3], [1.5, 1.3, 1.1, 1.1, 1.2]],
    sf6: [[3, 3.1, 3.1, 3.1, 3.1], [2.6, 2.7, 2.7, 2.7, 2.7], [2.3, 2.4, 2.4, 2.5, 2.5], [2.1, 2.2, 2.3, 2.3, 2.3], [2, 2.1, 2.2, 2.2, 2.2]],
  },
  triple: {
    air: [[2.3, 2, 1.9], [2, 1.7, 1.5], [1.8, 1.4, 1.2], [1.7, 1.3, 1.1], [1.6, 1.2, 1]],
    argon: [[2.1, 1.9, 1.8], [1.7, 1.5, 1.3], [1.5, 1.2, 1], [1.3, 1, 0.9], [1.3, 0.9, 0.8]],
    krypton: [[1.8, 1.7, 1.6], [1.4, 1.2, 1.1], [1.1, 0.9, 0.8], [1, 0.8, 0.6], [0.9, 0.7, 0.5]],
    sf6: [[2, 2, 2], [1.6, 1.6, 1.6], [1.3, 1.3, 1.4], [1.2, 1.2, 1.2], [1.1, 1.1, 1.1]],
  },
};

/** Table I.3, W/(m·K), for glass with U above 2.7 and up to it; each for a frame with U up to 2.4, up to 3.8 and above. */
export const EDGES = {
  aluminium: { plain: [0.04, 0.06, 0], insulating: [0.06, 0.08, 0.02] },
  steel: { plain: [0.03, 0.04, 0], insulating: [0.05, 0.06, 0.02] },
  foam: { plain: [0.02, 0.03, 0], insulating: [0.03, 0.04, 0.01] },
};
