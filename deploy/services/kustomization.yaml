apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources:
  - api-gateway.yaml
  - dataset-service.yaml
  - audience-service.yaml
  - research-service.yaml
  - pipeline-worker.yaml
  - network.yaml

# Generated, so that a change of settings rolls the pods.
configMapGenerator:
  - name: earshot
    envs: [settings.env]
