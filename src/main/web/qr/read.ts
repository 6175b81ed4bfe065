/** Loaded only when the camera is opened. */
import { decodeQR } from "qr/decode.js";

const canvas = document.createElement("canvas");

/** The text of the QR code in the video's current frame, if there is one. */
export function read(video: HTMLVideoElement): string | undefined {
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context || video.videoWidth === 0) return undefined;
  canvas.width = video.videoWidth;
  canvas.height = video.videoHeight;
  context.drawImage(video, 0, 0);
  try {
    return decodeQR(context.getImageData(0, 0, canvas.width, canvas.height));
  } catch {
    // Most frames hold none.
    return undefined;
  }
}
