/** Whether a PIN is among the first that a thief would try: a repeat, a run or a doubled run. */
export function isWeakPin(pin: string): boolean {
  const undoubled = /^(?:(\d)\1)+$/.test(pin) ? pin.replace(/(\d)\1/g, "$1") : pin;
  return repeats(pin) || isRun(undoubled);
}

function repeats(pin: string): boolean {
  for (let period = 1; period <= pin.length / 2; period++) {
    if (pin.startsWith(pin.slice(period))) return true;
  }
  return false;
}

/** A run may pass through zero, as it does on a keyboard's top row. */
function isRun(digits: string): boolean {
  return "012345678901234".includes(digits) || "987654321098765".includes(digits);
}
