import { count, listOf } from "@/lib/wording";
import type { HandedLink } from "@/lib/workflow/panel/internal/links";
import { CopyButton } from "../ui/copy-button";
import { TextField } from "../ui/fields";
import { Notice } from "../ui/notice";

export function HandedLinks({ links }: { links: HandedLink[] }) {
  const mailed = links.filter(({ url }) => url === null).map(({ name }) => name);
  const shown = links.flatMap(({ url, ...person }) => (url ? { ...person, url } : []));
  return (
    <>
      {mailed.length > 0 && <Notice status="good">Mail is on its way to {listOf(mailed)}.</Notice>}
      {shown.length > 0 && (
        <Notice status="warn">
          Copy {shown.length === 1 ? "this link" : "these links"} now: a link is shown only once. Send each to
          its person alone.
        </Notice>
      )}
      {shown.map(({ memberId, name, url }) => (
        <div key={memberId} className="grid grid-cols-[1fr_auto] items-end gap-2">
          <TextField
            label={`Link for ${name}`}
            value={url}
            readOnly
            onFocus={({ target }) => target.select()}
          />
          <CopyButton text={url}>Copy</CopyButton>
        </div>
      ))}
      {shown.length > 1 && (
        <CopyButton
          text={shown
            .map(({ name, email, url }) => `${name}${email ? ` <${email}>` : ""}: ${url}`)
            .join("\n")}
        >
          {`Copy all ${count(shown.length, "link")}`}
        </CopyButton>
      )}
    </>
  );
}
