const SMALL_ZOD = {
  condition: { all: ["browser", { path: /node_modules\/zod\/mini\/index\.js$/ }] },
  loaders: ["./scripts/launcher/small-zod.cjs"],
};

/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  // Else `next dev` writes files of its own into the checkout.
  agentRules: false,
  // Else `next dev` prints each server action's arguments, passwords among them.
  logging: { serverFunctions: false },
  // `npm run typecheck` does it, and a user's first start shouldn't wait for it.
  typescript: { ignoreBuildErrors: true },
  // One copy of each for Next's bundle and the server's, which share a pool and test its objects' classes.
  serverExternalPackages: [
    "@prisma/adapter-pg",
    "@prisma/client",
    "graphile-worker",
    "nodemailer",
    "pg",
    "pino",
    "piscina",
    "rate-limiter-flexible",
    "socket.io",
    // These only spare the build, which would compile each up to three times.
    "@zxcvbn-ts/language-common",
    "zod",
  ],
  // No page uses the resizer, so its route stays shut.
  images: { unoptimized: true },
  turbopack: { root: import.meta.dirname, rules: { "*.js": SMALL_ZOD } },
  // Next lists the files that the server needs, for hosts that copy only those. Nothing here reads the list.
  outputFileTracingExcludes: { "next-server": ["**/*"] },
  experimental: {
    // Nothing reads the maps, and CI builds only once.
    turbopackSourceMaps: false,
    turbopackInputSourceMaps: false,
    turbopackFileSystemCacheForBuild: !process.env.CI,
    // Names in a logged stack then mean something, and the build has less to do.
    turbopackMinify: { server: false, client: true },
    // A page's code is loaded when it is first asked for, which spares the start and the memory.
    preloadEntriesOnStart: false,
    // It would ask the network about newer versions.
    agentUpgrade: false,
    // The largest file that the readers take, and the form around it.
    serverActions: { bodySizeLimit: "21mb" },
  },
};

export default config;
