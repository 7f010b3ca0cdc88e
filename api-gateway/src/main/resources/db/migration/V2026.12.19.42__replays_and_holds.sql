-- When the run's owner was last asked about it.
ALTER TABLE hold ADD COLUMN checked_at timestamptz NOT NULL DEFAULT now();

ALTER TABLE api_key ADD COLUMN name text;
CREATE INDEX account_user_by_account ON account_user (account_id, created_at, id);

CREATE TABLE replay (
    id            text COLLATE "C" PRIMARY KEY,
    topic         text NOT NULL,
    from_time     timestamptz NOT NULL,
    to_time       timestamptz,
    status        text NOT NULL CHECK (status IN ('working', 'completed', 'failed')),
    error         text,
    -- Offsets and counts, from which another copy of the gateway can go on.
    progress      jsonb,
    -- The copy that is at it, when that last said so, and when it last got further.
    runner        text,
    touched_at    timestamptz,
    progressed_at timestamptz,
    created_at    timestamptz NOT NULL
);
CREATE INDEX replay_in_turn ON replay (created_at) WHERE status = 'working';
