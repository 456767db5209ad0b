const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function powerOf(base: string, exponent: number): string {
  const digits = String(Math.abs(exponent)).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)] ?? "");
  return `${base}${exponent < 0 ? "⁻" : ""}${digits}`;
}

export function powerOfTen(exponent: number): string {
  return powerOf("10", exponent);
}

/** A number to some significant digits, as 0.037037 or 2.14×10⁻⁵; words for what is no number. */
export function decimal(value: number, digits = 6): string {
  if (Number.isNaN(value)) return "undefined";
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "−∞";
  const [mantissa, exponent] = value
    .toExponential(digits - 1)
    .split("e")
    .map(Number) as [number, number];
  const text =
    exponent >= -4 && exponent < 7 ? String(Number(value.toPrecision(digits))) : `${mantissa}×${powerOfTen(exponent)}`;
  return text.replace("-", "−");
}

/** Like decimal, but rounded outwards so that a bound stays true. */
export function bound(value: number, side: "lower" | "upper", digits = 6): string {
  const nearest = Number(value.toPrecision(digits));
  const direction = side === "lower" ? -1 : 1;
  // The solver's own allowance for rounding is no reason to change the last digit.
  if ((nearest - value) * direction >= -1e-13 * Math.abs(value)) return decimal(value, digits);
  return decimal(nearest + direction * 10 ** (Math.floor(Math.log10(Math.abs(value))) - digits + 1), digits);
}

export function count(value: number): string {
  return value.toLocaleString("en");
}

export function counted(value: number, one: string, many = `${one}s`): string {
  return `${count(value)} ${value === 1 ? one : many}`;
}

/** The report's "(13*sqrt(13)-35)/162" as "(13√13 − 35)/162". */
export function exactForm(exact: string): string {
  return exact
    .replace(/\*?sqrt\((\d+)\)/g, "√$1")
    .replace(/(\d)([+-])/g, "$1 $2 ")
    .replaceAll("-", "−");
}
