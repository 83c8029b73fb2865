import base from "../../playwright.config.js";

export default { ...base, testDir: ".", outputDir: "../../test-results/install", timeout: 300_000 };
