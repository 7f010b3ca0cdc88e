# One image for each service, from the repository's root:
#   docker build -f deploy/Dockerfile --target api-gateway -t earshot/api-gateway .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mvn --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip=true package \
    --projects api-gateway,dataset-service,audience-service,research-service,pipeline-worker --also-make

# The models' native libraries need glibc, which rules out Alpine.
FROM eclipse-temurin:17-jre-noble AS service
RUN apt-get update && apt-get install -y --no-install-recommends curl && rm -rf /var/lib/apt/lists/*
COPY NOTICE /app/NOTICE
WORKDIR /app
ENV MALLOC_ARENA_MAX=2
USER 10001:10001
EXPOSE 8080
# /tmp outlives a crash, with any upload that was on its way in.
# The memory beside the heap is for the models, and for the windows of compressed files.
ENTRYPOINT ["sh", "-c", "rm -rf /tmp/*; exec java -XX:MaxRAMPercentage=40 -XX:+ExitOnOutOfMemoryError -jar quarkus-run.jar"]

FROM service AS api-gateway
COPY --from=build /src/api-gateway/target/quarkus-app/ /app/
EXPOSE 9000

FROM service AS dataset-service
COPY --from=build /src/dataset-service/target/quarkus-app/ /app/

FROM service AS audience-service
COPY --from=build /src/audience-service/target/quarkus-app/ /app/

FROM service AS research-service
COPY --from=build /src/research-service/target/quarkus-app/ /app/

FROM service AS pipeline-worker
USER root
RUN apt-get update && apt-get install -y --no-install-recommends tesseract-ocr tesseract-ocr-eng \
    && rm -rf /var/lib/apt/lists/*
USER 10001:10001
COPY --from=build /src/pipeline-worker/target/quarkus-app/ /app/
