-- The tables of the run lifecycle, alike in every service that owns runs.
-- Versions are dates because these migrations share one history with each service's own.

CREATE TABLE container (
    id         text COLLATE "C" PRIMARY KEY,
    account_id text COLLATE "C" NOT NULL,
    name       text,
    item_count bigint NOT NULL DEFAULT 0,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL,
    deleted_at timestamptz
);

CREATE INDEX container_by_age ON container (account_id, created_at, id) WHERE deleted_at IS NULL;

CREATE TABLE run (
    id               text COLLATE "C" PRIMARY KEY,
    -- A short stand-in for the id, for tables with a row for each result.
    key              bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    account_id       text COLLATE "C" NOT NULL,
    container_id     text COLLATE "C" NOT NULL REFERENCES container,
    status           text NOT NULL CHECK (status IN ('pending', 'working', 'completed', 'failed')),
    plan             jsonb NOT NULL,
    state            jsonb NOT NULL,
    error            text,
    attempt          integer NOT NULL DEFAULT 1,
    -- The last update of this attempt that was applied.
    seq              bigint NOT NULL DEFAULT 0,
    -- Attempts in a row that applied no update.
    stalled_attempts integer NOT NULL DEFAULT 0,
    stored_count     bigint NOT NULL DEFAULT 0,
    created_at       timestamptz NOT NULL,
    updated_at       timestamptz NOT NULL,
    ended_at         timestamptz
);

CREATE INDEX run_by_age ON run (container_id, created_at, id);
CREATE INDEX run_unfinished ON run (account_id) WHERE ended_at IS NULL;

CREATE TABLE outbox (
    position   bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    topic      text NOT NULL,
    key        text NOT NULL,
    envelope   text NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now()
);
