-- What is left of each credential's rate limit, for all workers. The next answer restores what a crash loses.
CREATE UNLOGGED TABLE rate_budget (
    -- The platform, the endpoint and a hash of the credential.
    name         text PRIMARY KEY,
    remaining    bigint NOT NULL DEFAULT 0,
    resets_at    timestamptz NOT NULL DEFAULT 'epoch',
    paused_until timestamptz NOT NULL DEFAULT 'epoch'
);

-- Each actor run that an unfinished run has asked Apify for. The row is written first, so that nothing is bought twice.
CREATE TABLE apify_launch (
    id           bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    run_id       text NOT NULL,
    task         text NOT NULL,
    -- The queries, posts or people that it covers.
    subjects     text[] NOT NULL,
    actor        text NOT NULL,
    input        jsonb NOT NULL,
    max_items    integer NOT NULL,
    -- In US dollars: what it may cost, and what it did.
    allowance    numeric NOT NULL,
    cost         numeric,
    ordered_at   timestamptz NOT NULL DEFAULT now(),
    -- When Apify was last asked to start it, and the id that it answered with.
    requested_at timestamptz,
    actor_run_id text UNIQUE
);

CREATE INDEX apify_launch_by_run ON apify_launch (run_id, task);
