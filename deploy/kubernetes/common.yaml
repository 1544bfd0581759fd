# What every Deployment shares.
apiVersion: apps/v1
kind: Deployment
metadata: { name: any }
spec:
  template:
    metadata:
      annotations: { prometheus.io/scrape: 'true', prometheus.io/port: '8080' }
    spec:
      # Their variables would start with SKYSTACK_, and be taken for settings.
      enableServiceLinks: false
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 70
      securityContext:
        { runAsNonRoot: true, runAsUser: 1000, fsGroup: 1000, fsGroupChangePolicy: OnRootMismatch }
      containers:
        - name: skystack
          image: skystack
          ports: [{ name: http, containerPort: 8080 }]
          env:
            - { name: SKYSTACK_HOST, value: 0.0.0.0 }
            - { name: NATS_URL, valueFrom: { secretKeyRef: { name: skystack, key: NATS_URL } } }
            # - { name: SKYSTACK_OTLP_ENDPOINT, value: 'http://collector:4318' }
          startupProbe: { httpGet: { path: /healthz, port: http }, periodSeconds: 2, failureThreshold: 60 }
          livenessProbe: { httpGet: { path: /healthz, port: http }, periodSeconds: 30, timeoutSeconds: 10 }
          readinessProbe: { httpGet: { path: /readyz, port: http }, timeoutSeconds: 5 }
          securityContext:
            { allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: { drop: [ALL] } }
