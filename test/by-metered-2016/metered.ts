export const OPTIONS = "/standards/by-metered-2016";

const DAYS = { "11": 30, "12": 31, "01": 31, "02": 28, "03": 31 };

/** A month in which 1000 m² draw `power` W/m². */
export const month = (name, outdoorTemperature, power, more = {}) => ({
  month: name,
  outdoorTemperature,
  heat: power * 24 * (DAYS[name.slice(5)] ?? 31),
  ...more,
});

/**
 * One winter. Less their means (0 °C and 16 W/m²) the points are ΔT = −4, 0, 6, 2, −4 and Δq = −5, 1, 7, 2, −5,
 * so that ΣΔT² = 72, Σ(Δq·ΔT) = 86 and ΣΔq² = 104.
 */
export const winter = () => [
  month("2022-11", 4, 11),
  month("2022-12", 0, 17),
  month("2023-01", -6, 23),
  month("2023-02", -2, 18),
  month("2023-03", 4, 11),
];
export const SLOPE = 86 / 72;

export const project = (meterReadings = winter(), options = {}, building = {}) => ({
  schemaVersion: 1,
  project: { name: "Metered" },
  building: { heatedArea: 1000, livingArea: 400, kitchenArea: 100, flatArea: 780, occupants: 24, ...building },
  climate: { heatingSeason: { days: 200, meanTemperature: -2, solar: { S: 300 } } },
  constructions: [{ id: "window", resistance: 0.5, frameFactor: 0.8, solarTransmittance: 0.5 }],
  elements: [{ id: "windows", kind: "window", construction: "window", area: 80, adjacent: "outside", orientation: "S" }],
  meterReadings,
  standards: {
    "by-metered-2016": { metering: "heating-only", controlFactor: 0.9, inertiaFactor: 0.8, demandLimit: 100, ...options },
  },
});
