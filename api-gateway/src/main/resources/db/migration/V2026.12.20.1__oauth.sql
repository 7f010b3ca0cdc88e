CREATE TABLE oauth_client (
    id            text COLLATE "C" PRIMARY KEY,
    name          text NOT NULL,
    redirect_uris text[] NOT NULL,
    -- Null for a public client.
    secret_hash   text,
    created_at    timestamptz NOT NULL,
    -- Moves on with each use.
    expires_at    timestamptz NOT NULL
);
CREATE INDEX oauth_client_by_expiry ON oauth_client (expires_at);

-- The client of those who sign in directly.
INSERT INTO oauth_client VALUES ('earshot', 'Earshot', '{}', NULL, now(), 'infinity');

-- A user's leave for a client to act as them. Every token names its connection, and ends with it.
CREATE TABLE connection (
    id           text COLLATE "C" PRIMARY KEY,
    client_id    text COLLATE "C" NOT NULL REFERENCES oauth_client ON DELETE CASCADE,
    user_id      text COLLATE "C" NOT NULL REFERENCES account_user ON DELETE CASCADE,
    created_at   timestamptz NOT NULL,
    -- Null until its code is redeemed.
    refreshed_at timestamptz,
    expires_at   timestamptz NOT NULL
);
CREATE INDEX connection_by_user ON connection (user_id, created_at, id);
CREATE INDEX connection_by_client ON connection (client_id);
CREATE INDEX connection_by_expiry ON connection (expires_at);

-- A code or a refresh token. A spent one is kept for a while, because its return shows that it was stolen.
CREATE TABLE ticket (
    hash          text COLLATE "C" PRIMARY KEY,
    connection_id text COLLATE "C" NOT NULL REFERENCES connection ON DELETE CASCADE,
    -- Only a code has these two.
    challenge     text,
    redirect_uri  text,
    spent         boolean NOT NULL DEFAULT false,
    expires_at    timestamptz NOT NULL
);
CREATE INDEX ticket_by_connection ON ticket (connection_id);

-- Counts of what needs no credential, shared by the gateway's copies. The subject is a keyed hash.
CREATE TABLE throttle (
    subject  text COLLATE "C" PRIMARY KEY,
    attempts integer NOT NULL,
    ends_at  timestamptz NOT NULL
);

-- Removed users whose chats research-service has yet to delete.
CREATE TABLE departed_user (
    id         text COLLATE "C" PRIMARY KEY,
    account_id text COLLATE "C" NOT NULL,
    due_at     timestamptz NOT NULL DEFAULT now(),
    -- They are deleted twice, because a turn that was under way may store one more.
    is_last    boolean NOT NULL DEFAULT false
);
