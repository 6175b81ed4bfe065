/** Loaded only when a QR code is shown. */
import { encodeQR } from "qr";

/** An SVG path of unit squares, and the side of the square that holds it. */
export function draw(text: string): { path: string; size: number } {
  // ISO/IEC 18004 asks for a quiet zone of four modules.
  const rows = encodeQR(text, "raw", { border: 4 });
  const squares = rows.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return { path: squares.join(""), size: rows.length };
}
