import { copyFile } from "node:fs/promises";
import { join } from "node:path";
import { downloaded } from "./fixtures";

/** Where `npm run pictures` wants them. Without it, nothing here does anything. */
const FOLDER = process.env.PICTURES;

/** For `newPerson`: wide enough for two columns, and sharp at the width of a page of text. */
export const PICTURED = FOLDER ? { viewport: { width: 1060, height: 760 }, deviceScaleFactor: 1.5 } : {};

/** Saves the part of the page that these locators cover. */
export async function picture(name, ...parts) {
  if (!FOLDER) return;
  const page = parts[0].page();
  await page.mouse.move(0, 0);
  await page.evaluate(() => (document.activeElement.blur(), scrollTo(0, 0)));
  // Around a dialog there is only the dimmed page.
  const margin = (await page.getByRole("dialog").count()) > 0 ? 0 : 12;
  const boxes = [];
  for (const part of parts) boxes.push(await part.boundingBox());
  const [[x, width], [y, height]] = [
    ["x", "width"],
    ["y", "height"],
  ].map(([start, size]) => {
    const from = Math.max(0, Math.min(...boxes.map((box) => box[start])) - margin);
    return [from, Math.max(...boxes.map((box) => box[start] + box[size])) + margin - from];
  });
  const shot = await page.screenshot({ clip: { x, y, width, height }, fullPage: true });
  const { default: sharp } = await import("sharp");
  await sharp(shot)
    .png({ palette: true, dither: 0 })
    .toFile(join(FOLDER, `${name}.png`));
}

/** Saves the file that a button exports. */
export async function exportedPicture(name, button) {
  if (FOLDER) await copyFile((await downloaded(button)).path, join(FOLDER, name));
}
