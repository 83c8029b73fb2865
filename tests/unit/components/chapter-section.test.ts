import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { ChapterSection } from "@/components/report/chapter-section";

test("a phone leaves out a minor column whole, be it of words or of figures", () => {
  const columns = [false, true, true, false].map((minor) => ({ title: "Title", width: 1, minor }));
  const table = {
    label: "Moves",
    columns,
    rows: [{ cells: ["Saw", { text: "168" }, "12 × 14", { text: "30" }] }],
  };
  const html = renderToStaticMarkup(createElement(ChapterSection, { title: "Moves", lead: "", table }));
  const hidden = html.match(/<t[hd] [^>]*>/g).map((cell) => cell.includes("max-sm:hidden"));
  expect(hidden).toEqual([false, true, true, false, false, true, true, false]);
});
