-- The queue of jobs. db-scheduler prescribes the columns.
CREATE TABLE job (
    task_name            text NOT NULL,
    -- ACCOUNT/RUN/ATTEMPT, so that a request that arrives twice is one job.
    task_instance        text COLLATE "C" NOT NULL,
    task_data            bytea,
    priority             smallint,
    execution_time       timestamptz NOT NULL,
    picked               boolean NOT NULL,
    picked_by            text,
    last_heartbeat       timestamptz,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    version              bigint NOT NULL,
    PRIMARY KEY (task_name, task_instance)
);

CREATE INDEX job_by_turn ON job (priority DESC, execution_time);
