import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => join(folder, name))
    .filter((path) => pattern.test(path));
const read = (path) => readFileSync(path, "utf8");
const prose = (path) => read(path).replace(/```.*?```/gs, "");
const found = (text, pattern): string[] => [...text.matchAll(pattern)].map((match) => match[1]);

const MANUAL = filesIn("docs", /\.md$/);
const PAGES = ["README.md", "examples/README.md", ...MANUAL];

/** As GitHub makes them from the headings. */
const anchorsOf = (path) =>
  found(prose(path), /^#+ (.+)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

const linksIn = (page) =>
  found(prose(page), /\]\((?!https?:)([^)\s]+)\)/g).map((link) => {
    const [path, anchor] = link.split("#");
    return { page, link, anchor, target: path ? join(dirname(page), path) : page };
  });

test("every link leads to a file, and to a heading that it has", () => {
  const broken = PAGES.flatMap(linksIn).filter(
    ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)),
  );
  expect(broken.map(({ page, link }) => `${page}: ${link}`)).toEqual([]);
});

test("the README links to every page", () => {
  const linked = linksIn("README.md").map(({ target }) => target);
  expect(MANUAL.filter((page) => !linked.includes(page))).toEqual([]);
});

test("the paths that the manual and the source give for each other exist", () => {
  const source = ["app", "components", "lib"].flatMap((folder) => filesIn(folder, /\.tsx?$/));
  const paths = [
    ...PAGES.flatMap((page) =>
      found(prose(page), /`((?:app|components|examples|lib|prisma|scripts|tests)\/[a-z\d_./-]*)`/g),
    ),
    ...source.flatMap((file) => found(read(file), /(?<![\w/])(docs\/[\w/-]+\.md)/g)),
  ];
  expect(paths).not.toEqual([]);
  expect(paths.filter((path) => !existsSync(path))).toEqual([]);
});

test("every setting that the server reads is documented", () => {
  const settings = found(read("lib/platform/config.ts"), /"([A-Z]{3,}(?:_[A-Z]+)*)"/g);
  const page = read("docs/reference/settings.md");
  expect(settings).toContain("APP_URL");
  expect(settings.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
