ALTER TABLE run
    ADD COLUMN cancelled boolean NOT NULL DEFAULT false,
    -- For each attempt that is over, the last update that was accepted. A replay applies no later one.
    ADD COLUMN last_seqs jsonb NOT NULL DEFAULT '{}',
    -- The last sign that a worker has the run.
    ADD COLUMN heard_at  timestamptz NOT NULL DEFAULT now();

-- A checkpoint may name people, and is of no use once its run has ended.
UPDATE run
SET last_seqs = jsonb_build_object(attempt, seq), state = state || '{"checkpoint": null}'
WHERE ended_at IS NOT NULL;

-- A replayed renaming counts only if it is later than this. Runs move updated_at too.
ALTER TABLE container ADD COLUMN named_at timestamptz NOT NULL DEFAULT now();
UPDATE container SET named_at = updated_at;
-- Once set, all that is left of a deleted container is this row, which keeps a replay from reviving it.
ALTER TABLE container ADD COLUMN purged_at timestamptz;
CREATE INDEX container_to_purge ON container (deleted_at) WHERE deleted_at IS NOT NULL AND purged_at IS NULL;

-- Sent events stay for a while, so that they can be sent again to a Kafka that has lost them.
ALTER TABLE outbox ADD COLUMN sent_at timestamptz;
CREATE INDEX outbox_unsent ON outbox (position) WHERE sent_at IS NULL;
CREATE INDEX outbox_by_key ON outbox (key);

-- The id that Kafka gave each topic. Another id means that the topic was made anew.
CREATE TABLE topic (
    name text PRIMARY KEY,
    id   text NOT NULL
);

CREATE TABLE erasure (
    -- A keyed hash of the account, the source and the handle, after its key's version.
    person     text COLLATE "C" PRIMARY KEY,
    account_id text COLLATE "C" NOT NULL,
    source     text NOT NULL,
    created_at timestamptz NOT NULL,
    -- When what was stored of the person had been removed.
    swept_at   timestamptz
);
CREATE INDEX erasure_pending ON erasure (created_at) WHERE swept_at IS NULL;
