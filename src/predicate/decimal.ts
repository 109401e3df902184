/** A finite number as its shortest decimal: `digits` times ten to the `exponent`. */
export function toDecimal(value: number): [digits: bigint, exponent: number] {
  const [mantissa, exponent] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** Divides the decimals that people wrote, not their binary neighbours. */
export function isMultipleOf(value: number, step: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return value % step === 0;
  if (!Number.isFinite(value)) return false;
  const [a, aExponent] = toDecimal(value);
  const [b, bExponent] = toDecimal(step);
  const shift = 10n ** BigInt(Math.abs(aExponent - bExponent));
  return (aExponent >= bExponent ? (a * shift) % b : a % (b * shift)) === 0n;
}
