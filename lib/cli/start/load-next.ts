import { createServer, type RequestListener, type Server } from "node:http";
import next from "next";
import { ADDRESS_HEADER, clientAddress } from "@/lib/platform/auth/address";
import type { Settings } from "@/lib/platform/config";
import { log } from "@/lib/platform/log";

interface Options {
  root: string;
  dev: boolean;
  settings: Settings;
  server: Server;
}

export async function loadNext({ root, dev, settings, server }: Options): Promise<{
  handle: RequestListener;
  close: () => Promise<void>;
}> {
  process.env.NEXT_TELEMETRY_DISABLED = "1";
  // Next closes any upgrade whose path matches a route, Socket.IO's too. So it listens to a stand-in.
  const standIn = createServer();
  server.on("upgrade", (request, socket, head) => {
    if (request.url?.startsWith("/socket.io/")) return;
    if (!(dev && request.url?.startsWith("/_next/") && standIn.emit("upgrade", request, socket, head))) {
      socket.destroy();
    }
  });

  const { host: hostname, port } = settings;
  const app = next({ dir: root, dev, webpack: true, hostname, port, httpServer: standIn });
  await app.prepare();
  const handle = app.getRequestHandler();
  return {
    handle(request, response) {
      request.headers[ADDRESS_HEADER] = clientAddress(request, settings.trustedProxies);
      handle(request, response).catch((err: unknown) => {
        log.error({ err }, "A request failed outside any page");
        response.destroy();
      });
    },
    close: () => app.close(),
  };
}
