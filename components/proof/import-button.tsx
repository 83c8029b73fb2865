"use client";

import { Upload } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { UserError } from "@/lib/common/errors";
import type { importBundle } from "@/lib/workflow/proof/import-bundle";
import { FileDrop } from "../imports/file-drop";
import { readOutcome } from "../read-outcome";
import { Button, ButtonLink } from "../ui/button";
import { DialogButton } from "../ui/dialog";
import { Form, Submit } from "../ui/form";
import { Notice } from "../ui/notice";

type Imported = Awaited<ReturnType<typeof importBundle>>;

export function ImportButton({ megabytes }: { megabytes: number }) {
  return (
    <DialogButton title="Import a project" icon={Upload} size="small" className="text-ink">
      {(close) => <ImportForm megabytes={megabytes} close={close} />}
    </DialogButton>
  );
}

function ImportForm({ megabytes, close }: { megabytes: number; close: () => void }) {
  const router = useRouter();
  const [file, setFile] = useState<File>();
  const [imported, setImported] = useState<Imported>();

  async function send() {
    if (!file) throw new UserError("invalid", "Choose a bundle.");
    if (file.size > megabytes * 2 ** 20)
      throw new UserError("invalid", `The bundle is more than ${megabytes} MB, which is the limit.`);
    const response = await fetch("/api/bundles", { method: "POST", body: file });
    return readOutcome<Imported>(response);
  }

  if (imported) {
    return (
      <div className="space-y-4">
        <Notice status="good">
          <p role="status">
            <strong>{imported.name} passed its checks, and is imported.</strong>
          </p>
          <p>
            It was signed with the key <code className="wrap-anywhere">{imported.fingerprint}</code>. Compare
            that with the key on the audit page that it came from.
          </p>
        </Notice>
        <ButtonLink href={`/projects/${imported.projectId}`} tone="primary">
          Open the project
        </ButtonLink>
      </div>
    );
  }
  return (
    <Form
      action={send}
      onDone={(project) => {
        setImported(project);
        router.refresh();
      }}
    >
      <FileDrop
        title={file?.name ?? "Choose a bundle, or drop it here"}
        kinds={`A zip file of up to ${megabytes} MB. It is checked before anything is saved.`}
        onFile={setFile}
      />
      <p className="text-sm text-muted">
        You become its lead, and everyone else needs a new link. A round that was open is closed with no
        ratings, and a request that was waiting is withdrawn.
      </p>
      <Submit beside={<Button onClick={close}>Cancel</Button>}>Check and import</Submit>
    </Form>
  );
}
