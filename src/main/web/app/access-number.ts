export const ACCESS_NUMBER_LENGTH = 7;

/** Whether seven digits end in the check digit of the first six, which any one slip spoils. */
export function isAccessNumber(digits: string): boolean {
  if (!/^\d{7}$/.test(digits)) return false;
  const sum = [...digits].reduce((total, digit, place) => total + (7 - place) * Number(digit), 0);
  return sum % 11 === 0;
}
