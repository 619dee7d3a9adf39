// Round numbers for the axes, and numbers as text. Neither depends on the locale.

/** The double nearest to digits · 10^exponent, which multiplying would miss. */
function decimal(digits, exponent) {
  return Number(`${digits}e${exponent}`);
}

/** The { value, label } from min to max at the finest step of 1, 2 or 5 · 10^k that is this long. */
function roundValues(min, max, leastStep) {
  if (!(leastStep > 0 && isFinite(leastStep))) {
    return [];
  }
  const exponent = Math.floor(Math.log10(leastStep));
  const digit = [1, 2, 5, 10].find(
    (candidate) => decimal(candidate, exponent) >= leastStep * (1 - 1e-9),
  );
  const step = decimal(digit, exponent);
  const values = [];
  for (let i = Math.ceil(min / step - 1e-9); i <= max / step + 1e-9; i++) {
    values.push(decimal(i * digit, exponent));
  }
  const decimals = Math.min(100, Math.max(0, -exponent - (digit === 10 ? 1 : 0)));
  const plain = (value) => value.toFixed(decimals);
  const scientific = values.some(
    (value) => plain(value).length > 9 && exponential(value).length < plain(value).length - 3,
  );
  return values.map((value) => ({
    value,
    label: value === 0 ? "0" : withMinus((scientific ? exponential : plain)(value)),
  }));
}

function exponential(value) {
  return value.toExponential().replace("e+", "e");
}

function withMinus(text) {
  return text.replaceAll("-", "−");
}

/** A value to so many significant digits, but a whole part is never rounded. */
function numberText(value, digits) {
  const wholeDigits = Math.floor(Math.log10(Math.abs(value))) + 1;
  return withMinus(String(Number(value.toPrecision(Math.min(15, Math.max(digits, wholeDigits))))));
}

/** An estimate, with more digits near 1, where a reliability of 0.99996 must not read as 1. */
function estimateText(value) {
  const nines = value > 0.99 && value < 1 ? Math.floor(-Math.log10(1 - value)) : 0;
  const digits = Math.max(4, nines + 3);
  const keepsZeros = !Number.isInteger(value) && Math.abs(value) < 999;
  return keepsZeros ? withMinus(value.toPrecision(digits)) : numberText(value, digits);
}
