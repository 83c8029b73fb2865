import { crc32 } from "node:zlib";
import fc from "fast-check";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { UserError } from "@/lib/common/errors";
import { type PictureRead, readPicture } from "@/lib/platform/pictures/read-picture";

const read = (bytes: Uint8Array | string) => readPicture({ name: "plan.png", bytes: Buffer.from(bytes) });
const plain = (width: number, height: number, background = "red") =>
  sharp({ create: { width, height, channels: 4, background } });

/** A strip of 400 × 40 points, so that a point is 10 pixels and a page is quick to draw. */
function pdf(content: string, { pages = 1, page = "", trailer = "", objects = "" } = {}): string {
  const font = "/Font<</F1<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>";
  const kids = Array.from({ length: pages }, (_, at) => 10 + at);
  return [
    "%PDF-1.4",
    "1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj",
    `2 0 obj<</Type/Pages/Kids[${kids.map((kid) => `${kid} 0 R`).join(" ")}]/Count ${pages}>>endobj`,
    `3 0 obj<</Length ${content.length}>>stream\n${content}\nendstream\nendobj`,
    ...kids.map(
      (kid) =>
        `${kid} 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 400 40]/Contents 3 0 R/Resources<<${font}/XObject<</I 4 0 R>>>>${page}>>endobj`,
    ),
    objects,
    `trailer<</Root 1 0 R${trailer}>>`,
  ].join("\n");
}
const RED_BOX = "1 0 0 rg 0 0 20 40 re f";

async function colourAt({ image }: PictureRead, left: number, top: number) {
  return [...(await sharp(image.bytes).extract({ left, top, width: 1, height: 1 }).raw().toBuffer())];
}

describe("a picture", () => {
  it.each(["png", "jpeg", "webp"] as const)("is known as %s by its content", async (format) => {
    const { original, image, warnings } = await read(await plain(30, 20).toFormat(format).toBuffer());
    expect({ original, image, warnings }).toMatchObject({
      original: `image/${format}`,
      image: { mediaType: "image/webp", width: 30, height: 20 },
      warnings: [],
    });
    expect(await sharp(image.bytes).metadata()).toMatchObject({ format: "webp", width: 30, height: 20 });
  });

  it("is turned upright, and loses its metadata", async () => {
    const photo = plain(30, 20)
      .withExif({ IFD0: { Copyright: "Secret" } })
      .withMetadata({ orientation: 6 });
    const { image } = await read(await photo.jpeg().toBuffer());
    const { width, height, exif, icc } = await sharp(image.bytes).metadata();
    expect([width, height, exif, icc]).toEqual([20, 30, undefined, undefined]);
  });

  it.each([
    ["colour", plain(4, 4, "transparent")],
    ["16-bit grey", plain(4, 4, "transparent").toColourspace("grey16")],
  ])("is put on white where it is transparent, in %s", async (_, image) => {
    expect(await colourAt(await read(await image.png().toBuffer()), 1, 1)).toEqual([255, 255, 255]);
  });

  it("keeps a line of one pixel exactly", async () => {
    const line = { input: await plain(1, 20).png().toBuffer(), left: 9, top: 0 };
    const picture = await read(await plain(20, 20, "white").composite([line]).png().toBuffer());
    expect([await colourAt(picture, 9, 5), await colourAt(picture, 10, 5)].join(" ")).toBe(
      "255,0,0 255,255,255",
    );
  });

  it("is reduced to 4,000 pixels, with a warning", async () => {
    const { image, warnings } = await read(await plain(100, 8000).png().toBuffer());
    expect([image.width, image.height, warnings]).toEqual([50, 4000, [expect.stringContaining("reduced")]]);
  });

  it("is refused by its header when it has too many pixels", async () => {
    const png = await plain(8, 8).png().toBuffer();
    png.writeUInt32BE(50_000, 16);
    png.writeUInt32BE(50_000, 20);
    png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
    await expect(read(png)).rejects.toThrow("more than 150 million pixels");
  });

  it("is refused when it is cut short", async () => {
    const png = await plain(300, 300).png().toBuffer();
    await expect(read(png.subarray(0, png.length / 2))).rejects.toThrow("the picture is damaged");
  });

  it.each<[string | Uint8Array, string]>([
    [
      '<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg"><!-- %PDF-1.4 --></svg>',
      "SVG isn't taken",
    ],
    ["GIF89a", "Use a PNG, JPEG, WebP or PDF file"],
    ["", "nothing in it"],
    [new Uint8Array(20 * 2 ** 20 + 1), "larger than 20 MB"],
  ])("is refused when it is something else (%#)", async (bytes, message) => {
    await expect(read(bytes)).rejects.toThrow(message);
  });
});

describe("a PDF", () => {
  it("is drawn from its first page, on white", async () => {
    const picture = await read(pdf(RED_BOX, { pages: 3 }));
    expect(picture).toMatchObject({
      original: "application/pdf",
      image: { width: 4000, height: 400 },
      warnings: ["plan.png has 3 pages. Only the first is shown."],
    });
    expect([await colourAt(picture, 100, 100), await colourAt(picture, 300, 100)].join(" ")).toBe(
      "255,0,0 255,255,255",
    );
  });

  it("is turned as its page says", async () => {
    expect((await read(pdf(RED_BOX, { page: "/Rotate 90" }))).image).toMatchObject({
      width: 400,
      height: 4000,
    });
  });

  it("shows text in a font that it doesn't hold", async () => {
    const picture = await read(pdf("BT /F1 40 Tf 0 5 Td (I) Tj ET"));
    expect(await colourAt(picture, 55, 200)).toEqual([0, 0, 0]);
  });

  it("shows a scan that it holds", async () => {
    const objects =
      "4 0 obj<</Subtype/Image/Width 2/Height 1/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/ASCIIHexDecode/Length 13>>stream\n0000ff0000ff>\nendstream\nendobj";
    const picture = await read(pdf("40 0 0 40 0 0 cm /I Do", { objects }));
    expect(await colourAt(picture, 200, 200)).toEqual([0, 0, 255]);
  });

  const hex = `<${"ab".repeat(32)}>`;
  it.each([
    [
      "protected by a password",
      pdf(RED_BOX, { trailer: `/Encrypt<</Filter/Standard/V 1/R 2/P -4/O${hex}/U${hex}>>/ID[${hex}${hex}]` }),
    ],
    ["the PDF is damaged", pdf(RED_BOX).slice(0, 60)],
    ["the first page is blank", pdf("")],
    [
      "more than 150 million pixels",
      pdf(`${RED_BOX} /I Do`, {
        objects:
          "4 0 obj<</Subtype/Image/Width 50000/Height 50000/ColorSpace/DeviceGray/BitsPerComponent 8/Length 1>>stream\n0\nendstream\nendobj",
      }),
    ],
  ])("is refused with the words %s", async (message, content) => {
    await expect(read(content)).rejects.toThrow(message);
  });
});

it.each(["png", "jpeg", "webp", "pdf"] as const)(
  "a damaged %s file gives a picture or a UserError",
  async (format) => {
    const thinPage = pdf(RED_BOX).replace("400 40]", "400 02]");
    const clean = format === "pdf" ? Buffer.from(thinPage) : await plain(30, 20).toFormat(format).toBuffer();
    const changes = fc.array(fc.tuple(fc.nat(clean.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const survives = fc.asyncProperty(changes, async (bytes) => {
      const damaged = Buffer.from(clean);
      for (const [at, value] of bytes) damaged[at] = value;
      try {
        const { image } = await read(damaged);
        expect(await sharp(image.bytes).metadata()).toMatchObject({
          width: image.width,
          height: image.height,
        });
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
    });
    await fc.assert(survives, { seed: 20, numRuns: 30 });
  },
);
