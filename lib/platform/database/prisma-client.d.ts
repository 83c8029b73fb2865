import type * as generated from "./generated/client";

export const PrismaClient: typeof generated.PrismaClient;
export type PrismaClient = generated.PrismaClient;
