-- CreateTable
CREATE TABLE "ServerKey" (
    "fingerprint" TEXT NOT NULL,
    "startedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "ServerKey_pkey" PRIMARY KEY ("fingerprint")
);
