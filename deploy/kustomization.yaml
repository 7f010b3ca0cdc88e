# scripts/new-secrets deploy/secrets.env && kubectl apply -k deploy
# docs/deploying.md has the rest.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: earshot

resources:
  - namespace.yaml
  - services
  # One PostgreSQL and one Kafka, without replicas. For servers of your own, leave this out and change services/settings.env.
  - servers

secretGenerator:
  - name: earshot
    envs: [secrets.env]
  # The platforms' and the LLM's credentials, which only workers get. See services/settings.env too.
  # - name: earshot-credentials
  #   envs: [credentials.env]

# Put the names under which you pushed the images in newName.
images:
  - {name: earshot/api-gateway, newName: example.com/earshot/api-gateway, newTag: 0.1.0}
  - {name: earshot/dataset-service, newName: example.com/earshot/dataset-service, newTag: 0.1.0}
  - {name: earshot/audience-service, newName: example.com/earshot/audience-service, newTag: 0.1.0}
  - {name: earshot/research-service, newName: example.com/earshot/research-service, newTag: 0.1.0}
  - {name: earshot/pipeline-worker, newName: example.com/earshot/pipeline-worker, newTag: 0.1.0}
