# Computes the changed stories in four shards, a pod for each. Needs Kubernetes 1.29 or later, and a secret:
#   kubectl create secret generic neo4j --from-literal=uri=neo4j+s://HOST --from-file=password=FILE \
#     --from-literal=username=NAME --from-literal=database=NAME
# The user and the database are neo4j if left out. On Aura both may be the instance's id: see its credentials file.
# For another number of shards, change completions, parallelism and --shard together.
apiVersion: batch/v1
kind: CronJob
metadata:
  name: cascadegraph
spec:
  schedule: "*/15 * * * *"
  timeZone: Etc/UTC
  concurrencyPolicy: Forbid
  jobTemplate:
    spec:
      completionMode: Indexed
      completions: 4
      parallelism: 4
      # A shard that fails does not end the others.
      backoffLimitPerIndex: 2
      template:
        spec:
          restartPolicy: Never
          automountServiceAccountToken: false
          # Links would bring CASCADEGRAPH_* variables from any service whose name starts so.
          enableServiceLinks: false
          securityContext:
            runAsNonRoot: true
            runAsUser: 1654
            fsGroup: 1654
            seccompProfile:
              type: RuntimeDefault
          containers:
            - name: compute
              # Built from the Dockerfile. Put the name under which you pushed it here.
              image: cascadegraph:1.0.0
              args: ["worker", "--once", "--shard", "$(JOB_COMPLETION_INDEX)/4", "--threads", "2"]
              env:
                - name: NEO4J_URI
                  valueFrom:
                    secretKeyRef:
                      name: neo4j
                      key: uri
                - name: NEO4J_USERNAME
                  valueFrom:
                    secretKeyRef:
                      name: neo4j
                      key: username
                      optional: true
                - name: NEO4J_DATABASE
                  valueFrom:
                    secretKeyRef:
                      name: neo4j
                      key: database
                      optional: true
                - name: NEO4J_PASSWORD_FILE
                  value: /secrets/password
              resources:
                requests:
                  cpu: "1"
                  memory: 1Gi
                limits:
                  memory: 4Gi
              securityContext:
                allowPrivilegeEscalation: false
                readOnlyRootFilesystem: true
                capabilities:
                  drop: ["ALL"]
              volumeMounts:
                - name: secrets
                  mountPath: /secrets
                  readOnly: true
                - name: tmp
                  mountPath: /tmp
          volumes:
            - name: secrets
              secret:
                secretName: neo4j
                defaultMode: 0440
            - name: tmp
              emptyDir: {}
