import { type Failure, failureOf, UserError } from "@/lib/common/errors";
import type { Seen } from "@/lib/formats/source";
import { inThread } from "../../core/in-thread";
import type { Readers } from "../../core/file-readers";

/** `readFile`, or what a preview puts in its place. */
export type ReadFile = <Name extends keyof Readers>(
  name: Name,
  input: Parameters<Readers[Name]>[0],
) => Promise<ReturnType<Readers[Name]>>;

export const readFile = ((name, input) => inThread("readFile", { ...input, name })) as ReadFile;

export type Previewed<Preview> = ({ seen: Seen } & Preview) | { seen: Seen; refusal: Failure };

/** The part of a preview's result that a file has once it is read. */
export type PreviewOf<UseCase extends (...input: never[]) => unknown> = Exclude<
  Awaited<ReturnType<UseCase>>,
  { refusal: Failure }
>;

/** Runs a preview. A refused file is a result too, as its sheets and roles are what a person can correct. */
export async function previewFile<Preview>(
  preview: (read: ReadFile) => Promise<Preview>,
): Promise<Previewed<Preview>> {
  const file: { seen?: Seen } = {};
  async function read(name: keyof Readers, input: Parameters<Readers[keyof Readers]>[0]) {
    const { seen, read, refusal } = await inThread("previewFile", { ...input, name });
    file.seen = seen;
    if (refusal) throw new UserError(refusal.code, refusal.message, refusal.field);
    return read;
  }
  try {
    return { ...(await preview(read as ReadFile)), seen: file.seen ?? { sheets: [], view: null } };
  } catch (error) {
    if (!file.seen || !(error instanceof UserError)) throw error;
    return { seen: file.seen, refusal: failureOf(error) };
  }
}
