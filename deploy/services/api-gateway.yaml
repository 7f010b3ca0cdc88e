apiVersion: apps/v1
kind: Deployment
metadata:
  name: api-gateway
spec:
  replicas: 2
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  selector:
    matchLabels: {app.kubernetes.io/name: api-gateway}
  template:
    metadata:
      labels:
        app.kubernetes.io/name: api-gateway
        app.kubernetes.io/component: service
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "9000"
        prometheus.io/path: /q/metrics
    spec:
      automountServiceAccountToken: false
      # Their variables, such as KAFKA_PORT, would be read as settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      terminationGracePeriodSeconds: 90
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: api-gateway}
      containers:
        - name: api-gateway
          image: earshot/api-gateway
          ports:
            - {name: http, containerPort: 8080}
            - {name: internal, containerPort: 9000}
          envFrom:
            - configMapRef: {name: earshot}
          env:
            - name: QUARKUS_DATASOURCE_JDBC_URL
              value: jdbc:postgresql://$(DATABASE_ADDRESS)/earshot_gateway
            - name: QUARKUS_DATASOURCE_REACTIVE_URL
              value: postgresql://$(DATABASE_ADDRESS)/earshot_gateway
            - name: QUARKUS_MANAGEMENT_HOST
              value: 0.0.0.0
            - name: QUARKUS_MANAGEMENT_PORT
              value: "9000"
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef: {name: earshot, key: EARSHOT_DATABASE_PASSWORD}
            - name: EARSHOT_SECRET
              valueFrom:
                secretKeyRef: {name: earshot, key: EARSHOT_SECRET}
            - name: EARSHOT_ADMIN_TOKEN
              valueFrom:
                secretKeyRef: {name: earshot, key: EARSHOT_ADMIN_TOKEN}
          startupProbe:
            httpGet: {path: /q/health/live, port: 9000}
            periodSeconds: 2
            # Time for a long migration.
            failureThreshold: 900
          livenessProbe:
            httpGet: {path: /q/health/live, port: 9000}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            # Not /q/health/ready, which fails without Kafka: reads must work then, and runs must be accepted.
            httpGet: {path: /q/health/live, port: 9000}
            periodSeconds: 5
            timeoutSeconds: 3
          resources:
            requests: {cpu: 250m, memory: 512Mi}
            limits: {cpu: "2", memory: 768Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 256Mi}
---
# Point your Ingress or Gateway, with TLS, at this one.
apiVersion: v1
kind: Service
metadata:
  name: api-gateway
spec:
  selector: {app.kubernetes.io/name: api-gateway}
  ports:
    - {name: http, port: 8080}
---
apiVersion: v1
kind: Service
metadata:
  name: api-gateway-internal
spec:
  selector: {app.kubernetes.io/name: api-gateway}
  ports:
    - {name: internal, port: 9000}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: api-gateway
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: api-gateway}
