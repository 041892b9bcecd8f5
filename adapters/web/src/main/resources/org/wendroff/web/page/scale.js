// Places numbers along an axis, from 0 to 1, and labels it.

/** @typedef {{value: number, text: string}} Tick */

/**
 * @typedef {object} Scale
 * @property {(value: number) => number} place
 * @property {(place: number) => number} value
 * @property {(most: number) => Tick[]} ticks
 */

/** @param {number[]} values */
export function extent(values) {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/**
 * The first of 1, 2, 5, 10, 20 … times a power of ten that is at least a length.
 * @param {number} length
 */
export function roundStep(length) {
  const power = 10 ** Math.floor(Math.log10(length));
  return power * ([1, 2, 5].find((digit) => digit * power >= length * (1 - 1e-9)) ?? 10);
}

/**
 * A number with just the digits that a step of this size changes.
 * @param {number} value
 * @param {number} step
 */
export function format(value, step) {
  if (Math.abs(value) < step / 2) return "0";
  const size = Math.floor(Math.log10(Math.abs(value)) + 1e-9);
  const digits = Math.min(Math.max(size - Math.floor(Math.log10(step) + 1e-9) + 1, 1), 17);
  const rounded = Number(value.toPrecision(digits));
  return (size < -4 || size > 5 ? rounded.toExponential() : String(rounded)).replace("e+", "e").replaceAll("-", "−");
}

/**
 * @param {number} low
 * @param {number} high
 * @param {number} step
 */
function multiples(low, high, step) {
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.min(Math.floor(high / step + 1e-9) - first + 1, 50);
  return Array.from({ length: Math.max(count, 0) }, (_, i) => (first + i) * step);
}

/**
 * @param {number} low
 * @param {number} high
 * @param {number} leastStep 1 if the ticks must be whole numbers
 * @returns {Scale}
 */
export function linear(low, high, leastStep = 0) {
  return {
    place: (value) => (value - low) / (high - low),
    value: (place) => low + place * (high - low),
    ticks(most) {
      const step = Math.max(roundStep((high - low) / most), leastStep);
      return multiples(low, high, step).map((value) => ({ value, text: format(value, step) }));
    },
  };
}

/**
 * A scale of logarithms, labelled with their powers of ten.
 * @param {number} low
 * @param {number} high
 * @returns {Scale}
 */
export function decades(low, high) {
  const scale = linear(low, high, 1);
  /** @param {string} exponent */
  const raised = (exponent) => [...exponent].map((sign) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(sign)] ?? "⁻").join("");
  return {
    ...scale,
    ticks: (most) => scale.ticks(most).map(({ value }) => ({ value, text: `10${raised(String(value))}` })),
  };
}

/**
 * One turn of the circle, in degrees, in turns or else in radians.
 * @param {number} turn
 * @returns {Scale}
 */
export function quarters(turn) {
  const inRadians = ["0", "π/2", "π", "3π/2", "2π"];
  const ticks = inRadians.map((text, i) => ({
    value: (turn * i) / 4,
    text: Number.isInteger(turn) ? String((turn * i) / 4) : text,
  }));
  return { ...linear(0, turn), ticks: () => ticks };
}

/**
 * The scale of a spectrum. It depends on other points only if they lie beyond its margin, so that no drag can shift it.
 * It is logarithmic for a positive spectrum of which half would crowd into one corner.
 * @param {number[]} nodes ascending
 * @param {number[]} others
 * @returns {Scale}
 */
export function ofSpectrum(nodes, others) {
  const [least, greatest] = extent(nodes);
  const crowded = nodes[nodes.length >> 1] < greatest / 50;
  if (!(least > 0 && greatest > 1000 * least && crowded && others.every((value) => value > 0))) {
    const [low, high] = withMargin(least, greatest, others);
    return linear(low, high);
  }
  const [low, high] = withMargin(Math.log10(least), Math.log10(greatest), others.map(Math.log10));
  const scale = decades(low, high);
  return {
    place: (value) => scale.place(Math.log10(Math.max(value, Number.MIN_VALUE))),
    value: (place) => 10 ** scale.value(place),
    ticks: (most) => scale.ticks(most).map((tick) => ({ ...tick, value: 10 ** tick.value })),
  };
}

/**
 * @param {number} low
 * @param {number} high
 * @param {number[]} others
 */
function withMargin(low, high, others) {
  const margin = Math.max(0.05 * (high - low), 1e-14 * Math.abs(high)) || 1;
  return extent([low - margin, high + margin, ...others]);
}
