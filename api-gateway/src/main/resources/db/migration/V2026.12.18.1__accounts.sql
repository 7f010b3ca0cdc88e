-- Credits are counted in whole millionths.
CREATE TABLE account (
    id                  text COLLATE "C" PRIMARY KEY,
    name                text NOT NULL,
    -- Null means unmetered, the installation's default rate, and any date.
    micro_credits_total bigint,
    requests_per_second integer,
    date_window_days    integer,
    micro_credits_used  bigint NOT NULL DEFAULT 0,
    micro_credits_held  bigint NOT NULL DEFAULT 0 CHECK (micro_credits_held >= 0),
    created_at          timestamptz NOT NULL
);

CREATE INDEX account_by_age ON account (created_at, id);

CREATE TABLE api_key (
    id         text COLLATE "C" PRIMARY KEY,
    account_id text COLLATE "C" NOT NULL REFERENCES account,
    hash       text COLLATE "C" NOT NULL UNIQUE,
    -- The key's last characters, by which a person can tell keys apart.
    ending     text NOT NULL,
    created_at timestamptz NOT NULL,
    revoked_at timestamptz
);

CREATE INDEX api_key_by_account ON api_key (account_id);

CREATE TABLE account_user (
    id            text COLLATE "C" PRIMARY KEY,
    account_id    text COLLATE "C" NOT NULL REFERENCES account,
    email         text NOT NULL CONSTRAINT email_is_free UNIQUE,
    password_hash text NOT NULL,
    administrator boolean NOT NULL,
    created_at    timestamptz NOT NULL
);

CREATE TABLE hold (
    run_id        text COLLATE "C" PRIMARY KEY,
    account_id    text COLLATE "C" NOT NULL REFERENCES account,
    owner         text NOT NULL,
    micro_credits bigint NOT NULL,
    created_at    timestamptz NOT NULL
);

-- The id is the run's, so a run is charged once however often its end is announced.
CREATE TABLE charge (
    id            text COLLATE "C" PRIMARY KEY,
    account_id    text COLLATE "C" NOT NULL REFERENCES account,
    kind          text NOT NULL,
    container_id  text NOT NULL,
    quantity      bigint NOT NULL,
    micro_credits bigint NOT NULL,
    created_at    timestamptz NOT NULL
);

CREATE INDEX charge_by_age ON charge (account_id, created_at, id);
