"use client";

import { useRouter } from "next/navigation";
import { createExampleAction } from "@/app/_actions/projects";
import { Form, Submit } from "../ui/form";

/** Examples whose point is a generator's run open at that run. */
const OPENS_AT: Record<string, string> = {
  "linguistic-patterns": "/layouts/generate/goals",
  "four-objectives": "/layouts/generate/trade-offs",
  "closeness-distance": "/layouts/generate/keep-apart",
};

export function ExampleButton({
  example,
  title,
}: Parameters<typeof createExampleAction>[0] & { title: string }) {
  const router = useRouter();
  return (
    <Form
      action={() => createExampleAction({ example })}
      onDone={({ projectId }) => router.push(`/projects/${projectId}${OPENS_AT[example] ?? ""}`)}
    >
      <Submit tone="plain">
        Open this example<span className="sr-only">: {title}</span>
      </Submit>
    </Form>
  );
}
