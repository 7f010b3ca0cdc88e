apiVersion: apps/v1
kind: Deployment
metadata:
  name: pipeline-worker
spec:
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  selector:
    matchLabels: {app.kubernetes.io/name: pipeline-worker}
  template:
    metadata:
      labels:
        app.kubernetes.io/name: pipeline-worker
        app.kubernetes.io/component: service
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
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
            matchLabels: {app.kubernetes.io/name: pipeline-worker}
      containers:
        - name: pipeline-worker
          image: earshot/pipeline-worker
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: earshot}
            - secretRef: {name: earshot-credentials, optional: true}
          env:
            - name: QUARKUS_DATASOURCE_JDBC_URL
              value: jdbc:postgresql://$(DATABASE_ADDRESS)/earshot_worker
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef: {name: earshot, key: EARSHOT_DATABASE_PASSWORD}
            - name: EARSHOT_SECRET
              valueFrom:
                secretKeyRef: {name: earshot, key: EARSHOT_SECRET}
          startupProbe:
            httpGet: {path: /q/health/live, port: 8080}
            periodSeconds: 2
            # Time for a long migration.
            failureThreshold: 900
          livenessProbe:
            httpGet: {path: /q/health/live, port: 8080}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            # Not /q/health/ready, which fails without Kafka: reads must work then, and runs must be accepted.
            httpGet: {path: /q/health/live, port: 8080}
            periodSeconds: 5
            timeoutSeconds: 3
          resources:
            requests: {cpu: "1", memory: 2Gi}
            limits: {cpu: "4", memory: 4Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 20Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: pipeline-worker
spec:
  selector: {app.kubernetes.io/name: pipeline-worker}
  ports:
    - {name: http, port: 8080}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: pipeline-worker
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: pipeline-worker}
---
# Analysis is bound by CPU. With a metrics adapter, add earshot_jobs{state="waiting"} for jobs that wait on platforms.
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: pipeline-worker
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: pipeline-worker}
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 80}
  behavior:
    scaleDown:
      stabilizationWindowSeconds: 600
      policies:
        - {type: Pods, value: 1, periodSeconds: 120}
