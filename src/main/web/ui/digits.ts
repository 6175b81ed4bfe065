const DIGIT = /\p{Nd}/u;

/** The digits in what was typed or pasted, in any script, as ASCII. */
export function digitsOf(text: string): string {
  return [...text]
    .filter((character) => DIGIT.test(character))
    .map(valueOfDigit)
    .join("");
}

/** Unicode encodes every set of decimal digits as ten neighbours, from zero to nine. */
function valueOfDigit(digit: string): number {
  const codePoint = digit.codePointAt(0) ?? 0;
  let below = 0;
  while (DIGIT.test(String.fromCodePoint(codePoint - below - 1))) below++;
  return below % 10;
}
