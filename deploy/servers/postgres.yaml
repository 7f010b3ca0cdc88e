apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: postgres
spec:
  serviceName: postgres
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/name: postgres}
  template:
    metadata:
      labels:
        app.kubernetes.io/name: postgres
        app.kubernetes.io/component: server
    spec:
      automountServiceAccountToken: false
      # Their variables, such as KAFKA_PORT, would be read as settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 999
        runAsGroup: 999
        fsGroup: 999
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      terminationGracePeriodSeconds: 60
      containers:
        - name: postgres
          image: postgres:17-bookworm
          ports:
            - {name: postgres, containerPort: 5432}
          args: [postgres, -c, max_connections=300, -c, random_page_cost=1.1, -c, work_mem=16MB]
          env:
            - name: POSTGRES_USER
              value: earshot
            - name: POSTGRES_INITDB_ARGS
              value: --encoding=UTF8 --locale=C --lc-ctype=C.UTF-8
            - name: PGDATA
              value: /var/lib/postgresql/data/cluster
            - name: POSTGRES_PASSWORD
              valueFrom:
                secretKeyRef: {name: earshot, key: EARSHOT_DATABASE_PASSWORD}
          readinessProbe:
            exec:
              command: [pg_isready, --host=127.0.0.1, --username=earshot]
            periodSeconds: 5
          resources:
            requests: {cpu: 500m, memory: 2Gi}
            limits: {cpu: "4", memory: 4Gi}
          securityContext:
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: data, mountPath: /var/lib/postgresql/data}
            - {name: databases, mountPath: /docker-entrypoint-initdb.d, readOnly: true}
            - {name: shared-memory, mountPath: /dev/shm}
      volumes:
        - name: databases
          configMap: {name: postgres-databases}
        - name: shared-memory
          emptyDir: {medium: Memory, sizeLimit: 256Mi}
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 50Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: postgres
spec:
  selector: {app.kubernetes.io/name: postgres}
  ports:
    - {name: postgres, port: 5432}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: postgres
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: postgres}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/component: service}
      ports:
        - {port: 5432}
