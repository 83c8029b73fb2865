import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { planToDxf } from "@/lib/formats/exports/plan-to-dxf";
import { planToSvg } from "@/lib/formats/exports/plan-to-svg";
import { departmentColour } from "@/lib/layout/drawing/colours";
import { drawPlan } from "@/lib/layout/drawing/outlines";
import { EMPTY_HALL } from "@/lib/record/hall";
import { gridOf } from "../../layout/plants";

/** 40 × 20 ft. A is a ring round B, which is too small for its name. */
function planWith(name: string) {
  return {
    drawing: drawPlan({
      grid: gridOf("AAA.", "ABA.", "AAA."),
      columnWidths: [10, 0.5, 4.5, 5],
      rowHeights: [1, 0.5, 8.5],
    }),
    departments: [
      { code: "A", name, position: 0 },
      { code: "B", name: "Quality inspection", position: 1 },
    ],
    hall: { ...EMPTY_HALL, cellSize: 2, unit: "ft" },
  };
}

describe("SVG", () => {
  const svgOf = (name: string) => planToSvg(name, planWith(name));
  const textsOf = (svg: string) => [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, text]) => text);

  test("renders to scale, with a scale bar to match", async () => {
    const svg = svgOf("I");
    const { data } = await sharp(Buffer.from(svg)).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
    let painted = 0;
    for (let at = 0; at < data.length; at += 4)
      if (data.readUInt32BE(at) === parseInt(`${departmentColour(0).slice(1)}ff`, 16)) painted++;
    const pixelsInAFoot = Number(/v8h([\d.]+)/.exec(svg)?.[1]) / 10;
    expect(painted / pixelsInAFoot ** 2 / 599).toBeCloseTo(1, 1);
    expect(textsOf(svg)).toEqual(["I", "I", "B", "10 ft", "B: Quality inspection"]);
  });

  test("keeps names as text", async () => {
    const svg = svgOf("<b>R&D</b>\nСварка\u0000\uffff");
    expect(svg).not.toContain("<b>");
    expect(textsOf(svg)[1]).toBe("&#60;b&#62;R&#38;D&#60;/b&#62; Сварка ");
    expect((await sharp(Buffer.from(svg)).metadata()).width).toBe(1280);
  });
});

describe("DXF", () => {
  function entitiesOf(dxf: string): Record<number, string>[] {
    const entities: Record<number, string>[] = [];
    for (const [, code, value] of dxf.matchAll(/ *(\d+)\r\n(.*)\r\n/gy)) {
      if (code === "0") entities.push({});
      entities.at(-1)[Number(code)] = value;
    }
    return entities;
  }

  test("has closed outlines in real units, with y upwards", () => {
    const dxf = planToDxf("Plan", planWith("Stores"));
    const outlines: string[][] = [];
    for (const entity of entitiesOf(dxf)) {
      if (entity[0] === "POLYLINE") outlines.push([entity[8], entity[70] === "1" ? "closed" : "open"]);
      if (entity[0] === "VERTEX") outlines.at(-1).push(`${entity[10]},${entity[20]}`);
    }
    expect(outlines.map((outline) => outline.join(" "))).toEqual([
      "BUILDING closed 0,0 40,0 40,20 0,20",
      "DEPARTMENTS closed 30,20 30,0 0,0 0,20",
      "DEPARTMENTS closed 20,18 20,17 21,17 21,18",
      "DEPARTMENTS closed 21,18 21,17 20,17 20,18",
    ]);
    expect(dxf).toContain("$INSUNITS\r\n 70\r\n2\r\n");
    expect(entitiesOf(dxf).find((entity) => entity[1] === "B")).toMatchObject({
      8: "LABELS",
      11: "20.5",
      21: "17.5",
    });
  });

  test("lets no name start a line or a control code", () => {
    const entities = entitiesOf(planToDxf("Plan", planWith("5%%d ^J \\P Я\r\n0\r\nEOF")));
    expect(entities.find((entity) => entity[8] === "LABELS")[1]).toBe(
      "5%\\U+200C%d ^ J \\U+005CP \\U+042F 0 EOF",
    );
    expect(entities.filter((entity) => entity[0] === "EOF")).toEqual([entities.at(-1)]);
  });
});
