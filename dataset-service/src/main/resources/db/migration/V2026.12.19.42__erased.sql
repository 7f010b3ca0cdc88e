-- A digest of each post and comment that went with its author. It keeps out a later record that names no author, or another.
CREATE TABLE erased (
    account_key bigint NOT NULL,
    digest      text COLLATE "C" NOT NULL,
    PRIMARY KEY (account_key, digest)
);
