import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Notices } from "../ui/notice";
import { Screen } from "../ui/screen";
import { accessIdIn } from "./handoff";
import { Cancel, type Phone } from "./phone";

const FRAME_MS = 120;

export function Scan({ phone, onAccessId }: { phone: Phone; onAccessId(id: string): void }): VNode {
  const { project } = phone.device;
  const video = useRef<HTMLVideoElement>(null);
  const [trouble, setTrouble] = useState<"camera" | "foreign">();

  useEffect(() => {
    const leaving = new AbortController();
    const found = (text: string) => {
      const accessId = accessIdIn(text, project);
      if (accessId) onAccessId(accessId);
      else setTrouble("foreign");
    };
    if (video.current)
      scanCamera(video.current, leaving.signal, found).catch(() => setTrouble("camera"));
    return () => leaving.abort();
  }, []);

  const words = {
    camera:
      "The camera didn’t start. Allow it for this site, scan with your phone’s camera app, or use an access number.",
    foreign: `That isn’t a sign-in code of ${project.name}.`,
  };
  return (
    <>
      <Screen
        title="Scan a QR code"
        lead={trouble !== "camera" && "Point the camera at the code on the sign-in page."}
      >
        {trouble !== "camera" && (
          <video ref={video} class="viewfinder" aria-label="Camera" muted playsInline />
        )}
        <Notices error={trouble && words[trouble]} />
      </Screen>
      <Cancel phone={phone} />
    </>
  );
}

/** Shows the rear camera and reports every QR code in it, until the signal turns the camera off. */
async function scanCamera(
  video: HTMLVideoElement,
  leaving: AbortSignal,
  onText: (text: string) => void,
): Promise<void> {
  const { read } = await import("../qr/read");
  const stream = await navigator.mediaDevices.getUserMedia({
    video: { facingMode: "environment" },
  });
  try {
    video.srcObject = stream;
    if (!leaving.aborted) await video.play();
    while (!leaving.aborted) {
      const text = read(video);
      if (text) onText(text);
      await new Promise((resume) => setTimeout(resume, FRAME_MS));
    }
  } finally {
    for (const track of stream.getTracks()) track.stop();
  }
}
