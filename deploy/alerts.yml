# Rules for Prometheus. Every copy of a service reports the same backlog, hence max().
groups:
  - name: earshot
    rules:
      - alert: EarshotRunIsOld
        expr: max(earshot_runs_unfinished_oldest_seconds) > 6 * 3600
        annotations:
          summary: A run has been unfinished for six hours.
      - alert: EarshotJobsWait
        expr: max(earshot_jobs_longest_wait_seconds) > 600
        for: 10m
        annotations:
          summary: Jobs wait over ten minutes for a worker. Add workers, or raise EARSHOT_CONCURRENT_JOBS.
      - alert: EarshotServiceIsAbsent
        # One topic of each: the gateway, dataset-service, audience-service and the workers.
        expr: >-
          absent(earshot_consumer_lag{topic="dataset-changes"})
          or absent(earshot_consumer_lag{topic="dataset-run-updates"})
          or absent(earshot_consumer_lag{topic="audience-run-updates"})
          or absent(earshot_consumer_lag{topic="dataset-run-requested"})
        for: 5m
        annotations:
          summary: No copy of the service that reads {{ $labels.topic }} reports, or none has reached Kafka.
      - alert: EarshotDatabaseIsAway
        expr: time() - earshot_database_seen_timestamp_seconds > 120
        annotations:
          summary: A service cannot reach PostgreSQL, so its other figures are old too.
      - alert: EarshotOutboxIsStuck
        expr: max(earshot_outbox_unsent_oldest_seconds) > 120
        annotations:
          summary: Events do not reach Kafka. Runs are accepted, and do not start.
      - alert: EarshotConsumerLags
        expr: max by (topic) (earshot_consumer_lag) > 200
        for: 10m
        annotations:
          summary: The readers of {{ $labels.topic }} are behind.
      - alert: EarshotHasNewDeadLetters
        expr: max by (topic) (delta(earshot_dead_letters[30m])) > 0
        annotations:
          summary: Records of {{ $labels.topic }} could not be handled. The reader's log has the cause.
      - alert: EarshotErasureIsLate
        expr: max(earshot_erasures_pending_oldest_seconds) > 60
        annotations:
          summary: An erasure has not been carried out within its minute.
      - alert: EarshotSourceFails
        expr: >-
          sum by (source, provider) (increase(earshot_source_outcomes_total{outcome=~"blocked|throttled|failed"}[1h]))
          > 0.5 * sum by (source, provider) (increase(earshot_source_outcomes_total[1h]))
        annotations:
          summary: Most runs get nothing from {{ $labels.source }} through {{ $labels.provider }}.
