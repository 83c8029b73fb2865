-- The rules that must hold even if the code is wrong. Prisma's schema can't express them.

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% is permanent: % refused', TG_TABLE_NAME, TG_OP;
END $$;

CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "AuditEntry"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "Analysis"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "Signature"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "FloorPlan"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
-- All but "holdsRatings": a workbook imported for its measures may be imported again for its ratings.
CREATE TRIGGER permanent
  BEFORE UPDATE OF "projectId", hash, name, "mediaType", bytes OR DELETE OR TRUNCATE ON "Attachment"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "Tally"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "Comment"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- TRUNCATE passes by the row triggers below. Emptying Round or Sheet has to empty Rating too.
CREATE TRIGGER permanent BEFORE TRUNCATE ON "Rating"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

CREATE FUNCTION guard_round() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF OLD."closedAt" IS NOT NULL THEN
    RAISE EXCEPTION 'The round is closed: % on Round refused', TG_OP;
  END IF;
  IF TG_OP = 'DELETE' THEN
    RETURN OLD;
  END IF;
  IF NEW.brief <> OLD.brief OR NEW.anonymous <> OLD.anonymous THEN
    RAISE EXCEPTION 'A round''s brief is permanent: UPDATE refused';
  END IF;
  RETURN NEW;
END $$;

CREATE TRIGGER guard BEFORE UPDATE OR DELETE ON "Round"
  FOR EACH ROW EXECUTE FUNCTION guard_round();

-- The lock orders a write and a close that meet: the close waits for the write, or the write sees the close.
CREATE FUNCTION require_open_round() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  rounds uuid[];
  closed_at timestamptz;
BEGIN
  IF TG_TABLE_NAME = 'Sheet' THEN
    rounds := ARRAY[OLD."roundId", NEW."roundId"];
  ELSIF TG_OP = 'UPDATE' AND NEW.concealed AND to_jsonb(NEW) - 'concealed' = to_jsonb(OLD) - 'concealed' THEN
    -- Hiding a rating from its seat's links changes nothing that it says.
    RETURN NEW;
  ELSE
    rounds := ARRAY(SELECT "roundId" FROM "Sheet" WHERE id IN (OLD."sheetId", NEW."sheetId"));
  END IF;
  FOR closed_at IN SELECT "closedAt" FROM "Round" WHERE id = ANY (rounds) FOR SHARE LOOP
    IF closed_at IS NOT NULL THEN
      RAISE EXCEPTION 'The round is closed: % on % refused', TG_OP, TG_TABLE_NAME;
    END IF;
  END LOOP;
  RETURN COALESCE(NEW, OLD);
END $$;

CREATE TRIGGER guard BEFORE INSERT OR UPDATE OR DELETE ON "Sheet"
  FOR EACH ROW EXECUTE FUNCTION require_open_round();
CREATE TRIGGER guard BEFORE INSERT OR UPDATE OR DELETE ON "Rating"
  FOR EACH ROW EXECUTE FUNCTION require_open_round();

CREATE UNIQUE INDEX "Round_one_open" ON "Round" ("projectId") WHERE "closedAt" IS NULL;
CREATE UNIQUE INDEX "ApprovalRequest_one_pending" ON "ApprovalRequest" ("projectId") WHERE status = 'pending';

-- Postgres sorts NaN above infinity, so this refuses it too.
ALTER TABLE "Measure" ADD CONSTRAINT "Measure_finite" CHECK (value > '-Infinity' AND value < 'Infinity');
ALTER TABLE "Rating" ADD CONSTRAINT "Rating_skipped_or_term" CHECK (NOT skipped OR term IS NULL);
ALTER TABLE "Rating" ADD CONSTRAINT "Rating_term_from_zero" CHECK (term >= 0);
