-- CreateIndex
CREATE INDEX "AuditEntry_projectId_actorId_number_idx" ON "AuditEntry"("projectId", "actorId", "number");
