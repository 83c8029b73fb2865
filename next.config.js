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
  ],
  // No page uses the resizer, so its route stays shut.
  images: { unoptimized: true },
  outputFileTracingRoot: import.meta.dirname,
  experimental: {
    // It would ask the network about newer versions.
    agentUpgrade: false,
    // The largest file that the readers take, and the form around it.
    serverActions: { bodySizeLimit: "21mb" },
  },
};

export default config;
