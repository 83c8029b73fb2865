import { failureOf, unlessRefused, UserError } from "@/lib/common/errors";
import { readChart } from "@/lib/formats/charts/read-chart";
import { readRelationships } from "@/lib/formats/charts/read-relationships";
import { readDepartments } from "@/lib/formats/departments/read-departments";
import { readMeasures } from "@/lib/formats/measures/read-measures";
import { readPeopleFile } from "@/lib/formats/people/read-people-file";
import { readRatings } from "@/lib/formats/ratings/read-ratings";
import { readRun } from "@/lib/formats/layouts/read-run";
import type { Seen, Source } from "@/lib/formats/source";

function reader<Options, Result>(read: (source: Source, options: Options) => Result) {
  return ({ source, ...options }: { source: Source } & Options) => read(source, options as Options);
}

/** Each takes one input, as work for a thread does. */
export const FILE_READERS = {
  readRun,
  readPeopleFile: reader(readPeopleFile),
  readMeasures: reader(readMeasures),
  readRatings: reader(readRatings),
  readChart: reader(readChart),
  readRelationships: reader(readRelationships),
  readDepartments: reader(readDepartments),
};

/** What a reader makes of a file, or why it refuses it, with what it saw on the way. */
export function previewFile({ name, ...input }: { name: keyof typeof FILE_READERS; source: Source }) {
  const seen: Seen = { sheets: [], view: null };
  const read = unlessRefused(() =>
    FILE_READERS[name]({ ...input, source: { ...input.source, seen } } as never),
  );
  return read instanceof UserError ? { seen, refusal: failureOf(read) } : { seen, read };
}
