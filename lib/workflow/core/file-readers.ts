import { failureOf, unlessRefused, UserError } from "@/lib/common/errors";
import { readChart } from "@/lib/formats/charts/read-chart";
import { readRelationships } from "@/lib/formats/charts/read-relationships";
import { readDepartments } from "@/lib/formats/departments/read-departments";
import { readRun } from "@/lib/formats/layouts/read-run";
import { readMeasures } from "@/lib/formats/measures/read-measures";
import { readPeopleFile } from "@/lib/formats/people/read-people-file";
import { readRatings } from "@/lib/formats/ratings/read-ratings";
import type { Seen, Source } from "@/lib/formats/source";

function reader<Options, Result>(read: (source: Source, options: Options) => Result) {
  return ({ source, ...options }: { source: Source } & Options) => read(source, options as Options);
}

const READERS = {
  readRun,
  readPeopleFile: reader(readPeopleFile),
  readMeasures: reader(readMeasures),
  readRatings: reader(readRatings),
  readChart: reader(readChart),
  readRelationships: reader(readRelationships),
  readDepartments: reader(readDepartments),
};

export type Readers = typeof READERS;

interface Order {
  name: keyof Readers;
  source: Source;
}

export const readFile = ({ name, ...input }: Order) => READERS[name](input as never);

/** What a reader makes of a file, or why it refuses it, with what it saw on the way. */
export function previewFile(order: Order) {
  const seen: Seen = { sheets: [], view: null };
  const read = unlessRefused(() => readFile({ ...order, source: { ...order.source, seen } }));
  return read instanceof UserError ? { seen, refusal: failureOf(read) } : { seen, read };
}
