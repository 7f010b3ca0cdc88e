# Nothing is allowed but what a policy here, or in servers/, names.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: nothing-but-dns
spec:
  podSelector: {}
  policyTypes: [Ingress, Egress]
  egress:
    - ports:
        - {protocol: UDP, port: 53}
        - {protocol: TCP, port: 53}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: services
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/component: service}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/component: service}
        # For Prometheus.
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: monitoring}
      ports:
        - {port: 8080}
        - {port: 9000}
  egress:
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/component: service}
      ports:
        - {port: 8080}
        - {port: 9000}
    # For a PostgreSQL and a Kafka of your own, name their addresses here.
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/component: server}
      ports:
        - {port: 5432}
        - {port: 9092}
    # A collector of traces.
    - to:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: monitoring}
      ports:
        - {port: 4318}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: public-port
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: api-gateway}
  policyTypes: [Ingress]
  ingress:
    - ports:
        - {port: 8080}
---
# A second fence behind the address guard. Add a rule for an LLM or a relay on a private address.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: workers-to-the-internet
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: pipeline-worker}
  policyTypes: [Egress]
  egress:
    - to:
        - ipBlock:
            cidr: 0.0.0.0/0
            except: [10.0.0.0/8, 100.64.0.0/10, 169.254.0.0/16, 172.16.0.0/12, 192.168.0.0/16]
        - ipBlock:
            cidr: 2000::/3
