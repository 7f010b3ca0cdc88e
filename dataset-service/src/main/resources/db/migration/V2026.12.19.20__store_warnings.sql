-- What storing an unfinished run's results has found to warn about. The rows move into its report when it ends.
CREATE TABLE store_warning (
    run_key bigint NOT NULL,
    kind    text COLLATE "C" NOT NULL,
    example text NOT NULL,
    PRIMARY KEY (run_key, kind)
);
