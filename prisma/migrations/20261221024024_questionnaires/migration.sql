-- CreateTable
CREATE TABLE "Questionnaire" (
    "projectId" UUID NOT NULL,
    "about" TEXT NOT NULL,
    "document" TEXT NOT NULL,

    CONSTRAINT "Questionnaire_pkey" PRIMARY KEY ("projectId","about")
);

-- AddForeignKey
ALTER TABLE "Questionnaire" ADD CONSTRAINT "Questionnaire_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
