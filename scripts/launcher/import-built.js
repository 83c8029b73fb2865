import { pathToFileURL } from "node:url";

export function importBuilt(file) {
  return import(pathToFileURL(file).href);
}
