# scripts/new-secrets .env && docker compose up --detach --wait
# docs/deploying.md has the rest. Only the gateway has a published port, and only it and the workers can reach the internet.
name: earshot

x-environment: &environment
  QUARKUS_HTTP_HOST: 0.0.0.0
  QUARKUS_HTTP_PORT: "8080"
  QUARKUS_DATASOURCE_USERNAME: earshot
  QUARKUS_DATASOURCE_PASSWORD: ${EARSHOT_DATABASE_PASSWORD:?run scripts/new-secrets .env}
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  EARSHOT_SECRET: ${EARSHOT_SECRET:?run scripts/new-secrets .env}
  EARSHOT_PUBLIC_URL: ${EARSHOT_PUBLIC_URL:-http://127.0.0.1:8080}
  EARSHOT_JSON_LOGS: ${EARSHOT_JSON_LOGS:-true}
  EARSHOT_CATCHING_UP: ${EARSHOT_CATCHING_UP:-false}
  EARSHOT_GATEWAY_INTERNAL_URL: http://api-gateway:9000
  EARSHOT_DATASET_SERVICE_URL: http://dataset-service:8080
  EARSHOT_AUDIENCE_SERVICE_URL: http://audience-service:8080
  EARSHOT_RESEARCH_SERVICE_URL: http://research-service:8080
  EARSHOT_WORKER_URLS: http://pipeline-worker:8080
  # Hides the one in .env from all but the gateway.
  EARSHOT_ADMIN_TOKEN: ""

x-service: &service
  env_file:
    - path: .env
      required: false
  depends_on:
    postgres: {condition: service_healthy}
    kafka: {condition: service_started}
  pull_policy: build
  networks: [inside]
  read_only: true
  # Not a tmpfs: uploads wait here, and native libraries run from here.
  volumes: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped
  stop_grace_period: 30s
  healthcheck: &health
    test: [CMD, curl, -fsS, "http://127.0.0.1:8080/q/health/ready"]
    interval: 10s
    start_period: 2m

services:
  api-gateway:
    <<: *service
    image: earshot/api-gateway:0.1.0
    build: {context: ., dockerfile: deploy/Dockerfile, target: api-gateway}
    environment:
      <<: *environment
      QUARKUS_MANAGEMENT_HOST: 0.0.0.0
      QUARKUS_MANAGEMENT_PORT: "9000"
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/earshot_gateway
      QUARKUS_DATASOURCE_REACTIVE_URL: postgresql://postgres:5432/earshot_gateway
      EARSHOT_ADMIN_TOKEN: ${EARSHOT_ADMIN_TOKEN:?run scripts/new-secrets .env}
    ports: ["127.0.0.1:8080:8080"]
    networks: [inside, outside]
    mem_limit: 768m
    healthcheck:
      <<: *health
      test: [CMD, curl, -fsS, "http://127.0.0.1:9000/q/health/ready"]

  audience-service:
    <<: *service
    image: earshot/audience-service:0.1.0
    build: {context: ., dockerfile: deploy/Dockerfile, target: audience-service}
    environment:
      <<: *environment
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/earshot_audience
      QUARKUS_DATASOURCE_REACTIVE_URL: postgresql://postgres:5432/earshot_audience
    mem_limit: 768m

  dataset-service:
    <<: *service
    image: earshot/dataset-service:0.1.0
    build: {context: ., dockerfile: deploy/Dockerfile, target: dataset-service}
    environment:
      <<: *environment
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/earshot_dataset
      QUARKUS_DATASOURCE_REACTIVE_URL: postgresql://postgres:5432/earshot_dataset
    mem_limit: 1280m

  kafka:
    image: apache/kafka:4.1.2
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data/log
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: "2"
      KAFKA_OFFSETS_RETENTION_MINUTES: "20160"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      KAFKA_HEAP_OPTS: -Xms256m -Xmx512m
    volumes: ["kafka:/var/lib/kafka/data"]
    networks: [inside]
    cap_drop: [ALL]
    mem_limit: 1g
    restart: unless-stopped
    stop_grace_period: 30s

  pipeline-worker:
    <<: *service
    image: earshot/pipeline-worker:0.1.0
    build: {context: ., dockerfile: deploy/Dockerfile, target: pipeline-worker}
    environment:
      <<: *environment
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/earshot_worker
    networks: [inside, outside]
    mem_limit: 4g

  postgres:
    image: postgres:17-bookworm
    user: postgres
    command: [postgres, -c, max_connections=300, -c, random_page_cost=1.1, -c, work_mem=16MB]
    environment:
      POSTGRES_USER: earshot
      POSTGRES_PASSWORD: ${EARSHOT_DATABASE_PASSWORD:?run scripts/new-secrets .env}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C --lc-ctype=C.UTF-8
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./deploy/servers/databases.sql:/docker-entrypoint-initdb.d/databases.sql:ro
    networks: [inside]
    cap_drop: [ALL]
    shm_size: 256m
    restart: unless-stopped
    stop_grace_period: 30s
    healthcheck:
      # Over TCP, which the server that creates the databases does not listen on.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=earshot]
      interval: 5s
      start_period: 1m

  research-service:
    <<: *service
    image: earshot/research-service:0.1.0
    build: {context: ., dockerfile: deploy/Dockerfile, target: research-service}
    environment:
      <<: *environment
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/earshot_research
      QUARKUS_DATASOURCE_REACTIVE_URL: postgresql://postgres:5432/earshot_research
    mem_limit: 768m

networks:
  inside: {internal: true}
  outside: {}

volumes:
  kafka: {}
  postgres: {}
