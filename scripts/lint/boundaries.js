/** The pure folders of `lib/`, lowest first. Each imports only those before it. */
const PURE_FOLDERS = ["common", "record", "decision", "layout", "formats", "proof"];

/** The subjects of `lib/workflow/`, lowest first. Each imports only those before it, and one that is missing here none. */
export const SUBJECTS = [
  "core",
  "contents",
  "server",
  "audit",
  "jobs",
  "files",
  "measures",
  "plant",
  "criteria",
  "layouts",
  "panel",
  "accounts",
  "administration",
  "rounds",
  "analyses",
  "craft",
  "generation",
  "approvals",
  "reports",
  "proof",
  "projects",
  "runner",
];

const within = (parent, folders) => new RegExp(`^${parent}/(${folders.join("|")})(/|$)`);
const besides = (parent, folders) => new RegExp(`^${parent}/(?!(${folders.join("|")})(/|$))`);

const PURE = within("lib", PURE_FOLDERS);
const PAGES = /^(app|components)\//;
const FRAMEWORK = /^(next|react|react-dom)(\/|$)/;
const DATABASE = /^(@prisma\/|prisma$|pg(\/|$)|lib\/platform\/(database|postgres)(\/|$))/;
const SERVER = /^lib\/(platform|workflow)(\/|$)/;
const REPORT = /^lib\/report(\/|$)/;
const PDF = /^(@react-pdf\/|lib\/report\/pdf(\/|$))/;
const OUTERMOST = /^(app|components|lib\/cli)(\/|$)/;

/**
 * Which files may not import what. A target is a package's name, `node:NAME`, or a path from the repository's root.
 * With `typesPass`, an import that leaves nothing behind at run time is let through.
 */
export const BOUNDARIES = [
  {
    from: /^(app|components|lib)\//,
    to: [/^lib\/platform\/database\/generated\//],
    typesPass: true,
    why: "Only the tools generate this folder, so a start doesn't have it. Take only types from it.",
  },
  {
    from: PURE,
    to: [FRAMEWORK, DATABASE, SERVER, REPORT, OUTERMOST, /^node:/],
    why: "The pure folders also run in the browser and on the command line: no framework, database or Node module.",
  },
  ...PURE_FOLDERS.map((folder, at) => ({
    from: within("lib", [folder]),
    to: [besides("lib", PURE_FOLDERS.slice(0, at + 1))],
    why: `The pure folders depend one way: ${PURE_FOLDERS.join(" < ")}.`,
  })),
  ...SUBJECTS.flatMap((subject, at) => [
    {
      from: within("lib/workflow", [subject]),
      to: [besides("lib/workflow", SUBJECTS.slice(0, at + 1))],
      why: "A subject imports only those before it in SUBJECTS, in scripts/lint/boundaries.js.",
    },
    {
      from: within("lib/workflow", [subject]),
      to: [new RegExp(`^lib/workflow/(?!(core|${subject})/)[^/]+/`)],
      why: "A subject offers the others only what its index.ts exports.",
    },
  ]),
  {
    from: besides("lib/workflow", SUBJECTS),
    to: [/^lib\/workflow\//],
    why: "Give this subject its place in SUBJECTS, in scripts/lint/boundaries.js.",
  },
  {
    from: /^(?!lib\/workflow\/)/,
    to: [/^lib\/workflow\/[^/]+\/internal(\/|$)/],
    why: "What is in internal/ is the subject's own. Its index.ts exports what others may use.",
  },
  {
    from: /^lib\/platform\//,
    to: [/^lib\/workflow(\/|$)/, REPORT, OUTERMOST],
    why: "The platform knows nothing of what is built on it.",
  },
  {
    from: /^lib\/workflow\//,
    to: [OUTERMOST, FRAMEWORK],
    why: "A use case runs the same from a page, a socket, a job or a test.",
  },
  {
    from: REPORT,
    to: [DATABASE, SERVER, OUTERMOST],
    why: "A report is made from the facts that it is given, and reads no others.",
  },
  {
    from: /^lib\/report\/(?!pdf\/)/,
    to: [FRAMEWORK, PDF, /^node:/],
    why: "The report's wording serves the page and the PDF alike, and also runs in the browser.",
  },
  {
    from: PAGES,
    to: [PDF],
    why: "A PDF is drawn in a worker thread, through its use case.",
  },
  {
    from: PAGES,
    to: [DATABASE, /^lib\/workflow\/((core|runner)\/|[^/]+(\/index)?$)/],
    typesPass: true,
    why: "Pages reach data only through use cases, which check their caller.",
  },
  {
    from: /^components\//,
    to: [SERVER],
    typesPass: true,
    why: "A component gets its data as props.",
  },
  {
    from: /^(?!lib\/platform\/auth\/|components\/account\/)/,
    to: [/^next-auth(\/|$)/],
    why: "next-auth stays behind lib/platform/auth and components/account.",
  },
];
