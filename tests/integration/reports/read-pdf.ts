import { getDocument, OPS, VerbosityLevel } from "pdfjs-dist/legacy/build/pdf.mjs";
import { renderReport } from "@/lib/workflow/reports/render-report";

/** A project's PDF as a reader's program takes it apart. */
export async function readPdf({ lead, projectId }) {
  const { bytes, ...file } = await renderReport(lead, { projectId });
  const pdf = await getDocument({ data: bytes, verbosity: VerbosityLevel.ERRORS }).promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const { items } = await page.getTextContent();
    const text = items.map(({ str, hasEOL }) => str + (hasEOL ? " " : "")).join("");
    pages.push({
      text: text.replace(/\s+/g, " "),
      size: page.view.slice(2).map(Math.round),
      rightEdge: Math.max(...items.map(({ transform, width }) => (transform[1] ? 0 : transform[4] + width))),
      links: (await page.getAnnotations()).length,
    });
  }
  const { fnArray, argsArray } = await (await pdf.getPage(1)).getOperatorList();
  const drawn = (operator) => argsArray.filter((_, index) => fnArray[index] === operator);
  const firstPage = { images: drawn(OPS.paintImageXObject).length, fills: drawn(OPS.setFillRGBColor).flat() };
  await pdf.destroy();
  return { ...file, pages, firstPage, text: pages.map(({ text }) => text).join(" ") };
}
