-- Lets a purge through the triggers that make rows permanent, and nothing else.

CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "AdministrationEntry"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "Purge"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- A project is being purged while it stands beside a record of its purge. One that was imported again has another head.
CREATE FUNCTION project_being_purged() RETURNS uuid LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN (
    SELECT project.id FROM "Purge" purge JOIN "Project" project ON project.id = purge."projectId"
    WHERE (project."auditCount", project."auditHead") = (purge."auditCount", purge."auditHead")
    LIMIT 1
  );
END $$;

-- That state can't be committed. So only the purging transaction ever sees it, and must delete the whole project.
CREATE FUNCTION require_whole_purge() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF project_being_purged() IS NOT NULL THEN
    RAISE EXCEPTION 'A purge must delete its whole project';
  END IF;
  RETURN NULL;
END $$;

CREATE CONSTRAINT TRIGGER whole AFTER INSERT ON "Purge" DEFERRABLE INITIALLY DEFERRED
  FOR EACH ROW EXECUTE FUNCTION require_whole_purge();

CREATE FUNCTION is_being_purged(project uuid) RETURNS boolean LANGUAGE sql STABLE
  RETURN COALESCE(project = project_being_purged(), false);

CREATE FUNCTION project_of_request(request uuid) RETURNS uuid LANGUAGE sql STABLE
  RETURN (SELECT "projectId" FROM "ApprovalRequest" WHERE id = request);
CREATE FUNCTION project_of_round(round uuid) RETURNS uuid LANGUAGE sql STABLE
  RETURN (SELECT "projectId" FROM "Round" WHERE id = round);
CREATE FUNCTION project_of_sheet(sheet uuid) RETURNS uuid LANGUAGE sql STABLE
  RETURN (SELECT project_of_round("roundId") FROM "Sheet" WHERE id = sheet);

-- DELETE is refused outright unless a purge is under way, and then for each row of another project.

CREATE OR REPLACE TRIGGER permanent BEFORE UPDATE OR TRUNCATE ON "AuditEntry"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_purge BEFORE DELETE ON "AuditEntry"
  FOR EACH STATEMENT WHEN (project_being_purged() IS NULL) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_purged_rows BEFORE DELETE ON "AuditEntry"
  FOR EACH ROW WHEN (NOT is_being_purged(OLD."projectId")) EXECUTE FUNCTION refuse_change();

CREATE OR REPLACE TRIGGER permanent BEFORE UPDATE OR TRUNCATE ON "Analysis"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_purge BEFORE DELETE ON "Analysis"
  FOR EACH STATEMENT WHEN (project_being_purged() IS NULL) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_purged_rows BEFORE DELETE ON "Analysis"
  FOR EACH ROW WHEN (NOT is_being_purged(OLD."projectId")) EXECUTE FUNCTION refuse_change();

CREATE OR REPLACE TRIGGER permanent BEFORE UPDATE OR TRUNCATE ON "FloorPlan"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_purge BEFORE DELETE ON "FloorPlan"
  FOR EACH STATEMENT WHEN (project_being_purged() IS NULL) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_purged_rows BEFORE DELETE ON "FloorPlan"
  FOR EACH ROW WHEN (NOT is_being_purged(OLD."projectId")) EXECUTE FUNCTION refuse_change();

CREATE OR REPLACE TRIGGER permanent BEFORE UPDATE OF "projectId", hash, name, "mediaType", bytes OR TRUNCATE ON "Attachment"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_purge BEFORE DELETE ON "Attachment"
  FOR EACH STATEMENT WHEN (project_being_purged() IS NULL) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_purged_rows BEFORE DELETE ON "Attachment"
  FOR EACH ROW WHEN (NOT is_being_purged(OLD."projectId")) EXECUTE FUNCTION refuse_change();

CREATE OR REPLACE TRIGGER permanent BEFORE UPDATE OR TRUNCATE ON "Signature"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_purge BEFORE DELETE ON "Signature"
  FOR EACH STATEMENT WHEN (project_being_purged() IS NULL) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_purged_rows BEFORE DELETE ON "Signature"
  FOR EACH ROW WHEN (NOT is_being_purged(project_of_request(OLD."requestId"))) EXECUTE FUNCTION refuse_change();

CREATE OR REPLACE TRIGGER permanent BEFORE UPDATE OR TRUNCATE ON "Comment"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_purge BEFORE DELETE ON "Comment"
  FOR EACH STATEMENT WHEN (project_being_purged() IS NULL) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_purged_rows BEFORE DELETE ON "Comment"
  FOR EACH ROW WHEN (NOT is_being_purged(project_of_request(OLD."requestId"))) EXECUTE FUNCTION refuse_change();

CREATE OR REPLACE TRIGGER permanent BEFORE UPDATE OR TRUNCATE ON "Tally"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_purge BEFORE DELETE ON "Tally"
  FOR EACH STATEMENT WHEN (project_being_purged() IS NULL) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_purged_rows BEFORE DELETE ON "Tally"
  FOR EACH ROW WHEN (NOT is_being_purged(project_of_round(OLD."roundId"))) EXECUTE FUNCTION refuse_change();

-- An open round's rows may be deleted as before.

CREATE OR REPLACE TRIGGER guard BEFORE UPDATE ON "Round"
  FOR EACH ROW EXECUTE FUNCTION guard_round();
CREATE TRIGGER guard_delete BEFORE DELETE ON "Round"
  FOR EACH ROW WHEN (NOT is_being_purged(OLD."projectId")) EXECUTE FUNCTION guard_round();

CREATE OR REPLACE TRIGGER guard BEFORE INSERT OR UPDATE ON "Sheet"
  FOR EACH ROW EXECUTE FUNCTION require_open_round();
CREATE TRIGGER guard_delete BEFORE DELETE ON "Sheet"
  FOR EACH ROW WHEN (NOT is_being_purged(project_of_round(OLD."roundId"))) EXECUTE FUNCTION require_open_round();

CREATE OR REPLACE TRIGGER guard BEFORE INSERT OR UPDATE ON "Rating"
  FOR EACH ROW EXECUTE FUNCTION require_open_round();
CREATE TRIGGER guard_delete BEFORE DELETE ON "Rating"
  FOR EACH ROW WHEN (NOT is_being_purged(project_of_sheet(OLD."sheetId"))) EXECUTE FUNCTION require_open_round();
