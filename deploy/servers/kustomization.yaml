apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources:
  - postgres.yaml
  - kafka.yaml

configMapGenerator:
  - name: postgres-databases
    files: [databases.sql]
