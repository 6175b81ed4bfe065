import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Notices } from "../ui/notice";

/** Always dark on white, which is all that some cameras read. */
export function QrCode({ text }: { text: string }): VNode {
  const [drawn, setDrawn] = useState<{ path: string; size: number } | "failed">();

  useEffect(() => {
    import("./draw").then(
      ({ draw }) => setDrawn(draw(text)),
      () => setDrawn("failed"),
    );
  }, [text]);

  if (drawn === "failed") {
    return <Notices error="The QR code didn’t load. Reload the page, or use an access number." />;
  }
  return (
    <div class="qr">
      {drawn && (
        <svg role="img" aria-label="QR code" viewBox={`0 0 ${drawn.size} ${drawn.size}`}>
          <path d={drawn.path} />
        </svg>
      )}
    </div>
  );
}
