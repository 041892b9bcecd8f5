// The problems of the menu.

/**
 * @param {number} count
 * @param {(k: number) => number} value of k = 1 … count
 */
function list(count, value) {
  return Array.from({ length: count }, (_, k) => value(k + 1)).join(", ");
}

/**
 * A list that is symmetric about 0, from its positive values.
 * @param {string[]} positive ascending
 */
function mirrored(positive) {
  return [...positive.map((value) => `-${value}`).reverse(), "0", ...positive].join(", ");
}

const KRONROD = [
  "0.2077849550078985",
  "0.4058451513773972",
  "0.5860872354676911",
  "0.7415311855993944",
  "0.8648644233597691",
  "0.9491079123427585",
  "0.9914553711208126",
];

/** In kg and N/m, from the ground up. */
const DESIGN = `mass,spring
200e3,240e6
200e3,210e6
150e3,180e6
150e3,150e6
100e3,120e6
100e3,100e6
`;

/** @type {{name: string, sheet: Sheet}[]} */
export const EXAMPLES = [
  {
    name: "A first family: n = 12, m = 5",
    sheet: { spectrum: ["1..12"], leading: ["1.5, 4.5, 6, 8.5, 10.5"] },
  },
  {
    name: "The paper, on the line: n = 4",
    sheet: { spectrum: ["1, 2, 3, 4"], leading: ["3/2, 7/2"], precision: ["exact"] },
  },
  {
    name: "The paper, on the circle: n = 3",
    sheet: { geometry: ["circle"], spectrum: ["pi/2, 4pi/3, 5pi/3"], leading: ["0, pi"] },
  },
  {
    name: "The paper, at large: n = 60",
    sheet: { spectrum: [list(60, (j) => 2 * j - 1)], leading: [list(35, (k) => 2 * k)] },
  },
  {
    name: "Gauss–Kronrod: 7 nodes in 15",
    sheet: {
      spectrum: [mirrored(KRONROD)],
      leading: [mirrored(KRONROD.filter((_, j) => j % 2 === 1))],
      shares: [
        "2:0.487254192488,4:0.502862168536,6:0.498521731888,8:0.501202388337,10:0.498521731888,12:0.502862168536,14:0.487254192488",
      ],
    },
  },
  {
    name: "A building of six storeys, in Hz",
    sheet: {
      spectrum: ["1.48, 3.64, 5.66, 7.68, 9.12, 9.86"],
      leading: ["3.8, 7.27, 9.37"],
      unit: ["hz"],
      chain: ["fixed-free"],
      total_mass: ["900000"],
      uniform: ["true"],
    },
  },
  {
    name: "Its model, fitted to three modes",
    sheet: {
      spectrum: ["1.48, 3.64, 5.66"],
      unit: ["hz"],
      chain: ["fixed-free"],
      lowest: ["true"],
      tolerance: ["1%"],
      fix: ["masses"],
      nearest: ["design.csv"],
      "file:design.csv": [btoa(DESIGN)],
    },
  },
  {
    name: "A symmetric family: n = 11, m = 4",
    sheet: { spectrum: ["-5..5"], leading: ["-3.5, -1.5, 1.5, 3.5"], symmetric: ["true"] },
  },
  {
    name: "Line spectral frequencies of order 10",
    sheet: { lsf: ["0.28, 0.36, 0.62, 0.98, 1.21, 1.42, 1.83, 2.02, 2.48, 2.71"], show: ["reflection", "lpc"] },
  },
  {
    name: "Twelve angles, in degrees",
    sheet: { unit: ["degrees"], spectrum: [list(12, (j) => 30 * j - 30)], leading: ["15, 105, 180, 255"] },
  },
];
