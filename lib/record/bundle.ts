import { z } from "zod";
import { UserError } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { confirmedBy, direction, hash, id, role, signedBy, storable as text, time, whole } from "./fields";
import { readMarked } from "./format";
import { department } from "./plant";
import type { Entry } from "./trail/entry";

export const BUNDLE = { format: "layout-jury-bundle", version: 1 } as const;

export const PATHS = {
  readme: "readme.txt",
  manifest: "manifest.json",
  project: "project.json",
  trail: "trail.jsonl",
  plant: "plant.json",
  plan: (hash: string) => `plans/${hash}.json`,
  attachment: (hash: string) => `attachments/${hash}`,
  brief: (round: number) => `rounds/${round}/brief.json`,
  tally: (round: number) => `rounds/${round}/tally.json`,
  analysis: (number: number) => `analyses/${number}.json`,
};

export const BUNDLE_LIMITS = { megabytes: 200, unpackedMegabytes: 400 } as const;

export function requireSize(bytes: number, limit: keyof typeof BUNDLE_LIMITS): void {
  if (bytes <= BUNDLE_LIMITS[limit] * 2 ** 20) return;
  const verb = limit === "megabytes" ? "is" : "unpacks to";
  throw new UserError(
    "invalid",
    `The bundle ${verb} more than ${BUNDLE_LIMITS[limit]} MB, which is the limit.`,
  );
}

// Loose, so that a field which was slipped in breaks the signature.
const manifest = z.looseObject({ projectId: id, files: z.record(z.string(), hash), ...signedBy.shape });
export type Manifest = z.output<typeof manifest>;

export const readManifest = (json: string) => readMarked(manifest, json, BUNDLE, PATHS.manifest);

const member = z.object({
  id,
  role,
  name: text,
  email: text.nullable(),
  weight: z.number().min(0),
  createdAt: time,
  removedAt: time.nullable(),
});

const criterion = z.object({
  id,
  name: text,
  description: text,
  kind: z.enum(["measured", "rated"]),
  direction,
  formula: text.nullable(),
  unit: text.default(""),
  limit: z.number().nullable().default(null),
  position: whole,
});

const layout = z.object({
  id,
  name: text,
  origin: text,
  planHash: hash.nullable(),
  pictureHash: hash.nullable(),
  pictureSourceHash: hash.nullable(),
  position: whole,
  isToday: z.boolean().default(false),
  measures: z.array(z.object({ criterionId: id, value: z.number() })),
});

const request = z.object({
  id,
  analysisId: id,
  layout: text,
  reason: text,
  status: z.enum(["pending", "approved", "returned", "lapsed", "withdrawn"]),
  deciderIds: z.array(id),
  needed: whole,
  submittedById: id,
  submittedByName: text,
  submittedAt: time,
  settledAt: time.nullable(),
  signatures: z.array(
    z.object({
      accountId: id,
      name: text,
      email: text,
      verdict: z.enum(["approved", "returned"]),
      meaning: text,
      comment: text,
      analysisHash: text,
      bySubmitter: z.boolean(),
      confirmedBy: confirmedBy.nullable().default(null),
      signedAt: time,
    }),
  ),
  comments: z.array(z.object({ id, accountId: id, name: text, text, at: time })),
});

/** A bundle's `project.json`: every row, less the documents and uploads, which are files of their own. */
export const projectFile = z.object({
  project: z.object({
    id,
    name: text,
    description: text,
    scale: text,
    customScale: text.nullable(),
    allowSelfApproval: z.boolean(),
    approvalsNeeded: whole.min(1).nullable(),
    revision: whole.max(2 ** 30),
    approvedAt: time.nullable(),
    auditCount: whole.min(1),
    auditHead: text,
    createdAt: time,
  }),
  members: z.array(member),
  criteria: z.array(criterion).max(LIMITS.criteria),
  layouts: z.array(layout).max(LIMITS.layouts),
  departments: z
    .array(department.extend({ code: text, name: text, position: whole }))
    .max(LIMITS.departments),
  floorPlans: z.array(z.object({ hash })),
  attachments: z.array(
    z.object({ hash, name: text, mediaType: text.regex(/^\w+\/[\w.+-]+$/), holdsRatings: z.boolean() }),
  ),
  rounds: z.array(
    z.object({
      id,
      number: whole,
      anonymous: z.boolean(),
      deadline: time.nullable(),
      reminders: text,
      openedAt: time,
      closedAt: time.nullable(),
    }),
  ),
  analyses: z.array(
    z.object({
      id,
      number: whole,
      roundId: id.nullable(),
      revision: whole,
      hash: text,
      summary: text,
      createdBy: text,
      createdAt: time,
    }),
  ),
  requests: z.array(request),
});

type Rows = z.output<typeof projectFile>;

/** All of a project that may leave the server, whether it was read from the database or from a bundle. */
export interface ProjectRecord extends Omit<Rows, "floorPlans" | "attachments" | "rounds" | "analyses"> {
  plant: string | null;
  floorPlans: { hash: string; document: string }[];
  attachments: (Rows["attachments"][number] & { bytes: Uint8Array<ArrayBuffer> })[];
  rounds: (Rows["rounds"][number] & { brief: string; tally: string | null })[];
  analyses: (Rows["analyses"][number] & { document: string })[];
  trail: Entry[];
}
