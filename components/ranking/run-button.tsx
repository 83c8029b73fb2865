"use client";

import { useRouter } from "next/navigation";
import { runAnalysisAction } from "@/app/_actions/analyses";
import { Form, Submit } from "../ui/form";

export function RunButton({ projectId, children }: { projectId: string; children: string }) {
  const router = useRouter();
  return (
    <Form
      action={() => runAnalysisAction({ projectId })}
      onDone={() => router.replace(`/projects/${projectId}/ranking`)}
    >
      <Submit>{children}</Submit>
    </Form>
  );
}
