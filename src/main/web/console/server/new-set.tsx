import { Fragment, type VNode } from "preact";
import { useState } from "preact/hooks";
import { FormDialog } from "../components/dialog";
import { Choice, Input } from "../components/input";

const PLACES = {
  remote: {
    title: "On two other machines",
    text: "No machine then holds a master secret. Each must already serve this server.",
  },
  builtIn: { title: "Inside this server", text: "Fresh master shares, but no trust is split." },
};

export function NewSet({
  onAdd,
  onClose,
}: {
  onAdd(set: object): Promise<void>;
  onClose(): void;
}): VNode {
  const [place, setPlace] = useState("remote");
  const [members, setMembers] = useState({
    first: { url: "", cid: "" },
    second: { url: "", cid: "" },
  });
  const complete = Object.values(members).every(({ url, cid }) => url.trim() && cid);
  return (
    <FormDialog
      title="Add a set of authorities"
      verb="Add and use it"
      blockedReason={
        place === "remote" && !complete
          ? "Fill in the URL and the CID of both authorities."
          : undefined
      }
      onClose={onClose}
      onSubmit={() => onAdd(place === "remote" ? members : { builtIn: true })}
    >
      <p class="muted">
        New devices use it at once, and browsers move to it at their next sign-in.
      </p>
      <Choice label="Where do they run?" options={PLACES} value={place} onInput={setPlace} />
      {place === "remote" &&
        Object.entries(members).map(([which, one]) => (
          <Fragment key={which}>
            <Input
              label={`URL of the ${which}`}
              value={one.url}
              onInput={(url) => setMembers({ ...members, [which]: { ...one, url } })}
            />
            <Input
              label={`CID of the ${which}`}
              value={one.cid}
              onInput={(cid) => setMembers({ ...members, [which]: { ...one, cid: cid.trim() } })}
            />
          </Fragment>
        ))}
    </FormDialog>
  );
}
