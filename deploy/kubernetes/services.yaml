apiVersion: apps/v1
kind: Deployment
metadata: { name: ingest, labels: { role: single } }
spec:
  selector: { matchLabels: { app: skystack-ingest } }
  template:
    metadata: { labels: { app: skystack-ingest } }
    spec:
      containers:
        - name: skystack
          args: [service, ingest, --port, '8080']
          volumeMounts: [{ name: data, mountPath: /var/lib/skystack }]
      volumes: [{ name: data, persistentVolumeClaim: { claimName: ingest } }]
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata: { name: ingest }
spec: { accessModes: [ReadWriteOnce], resources: { requests: { storage: 20Gi } } }
---
apiVersion: v1
kind: Service
metadata: { name: ingest }
spec: { selector: { app: skystack-ingest }, ports: [{ port: 80, targetPort: http }] }
---
apiVersion: apps/v1
kind: Deployment
metadata: { name: products, labels: { role: single } }
spec:
  selector: { matchLabels: { app: skystack-products } }
  template:
    metadata: { labels: { app: skystack-products } }
    spec:
      containers:
        - name: skystack
          args: [service, products, --port, '8080']
          volumeMounts: [{ name: data, mountPath: /var/lib/skystack }]
      volumes: [{ name: data, persistentVolumeClaim: { claimName: products } }]
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata: { name: products }
spec: { accessModes: [ReadWriteOnce], resources: { requests: { storage: 20Gi } } }
---
apiVersion: apps/v1
kind: Deployment
metadata: { name: scheduler, labels: { role: single } }
spec:
  selector: { matchLabels: { app: skystack-scheduler } }
  template:
    metadata: { labels: { app: skystack-scheduler } }
    spec:
      containers:
        - name: skystack
          args: [service, scheduler, --port, '8080']
---
apiVersion: apps/v1
kind: Deployment
metadata: { name: publisher, labels: { role: single } }
spec:
  selector: { matchLabels: { app: skystack-publisher } }
  template:
    metadata: { labels: { app: skystack-publisher } }
    spec:
      containers:
        - name: skystack
          args: [service, publisher, --port, '8080']
          volumeMounts: [{ name: data, mountPath: /var/lib/skystack }]
      volumes: [{ name: data, persistentVolumeClaim: { claimName: publisher } }]
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata: { name: publisher }
spec: { accessModes: [ReadWriteOnce], resources: { requests: { storage: 200Gi } } }
---
apiVersion: v1
kind: Service
metadata: { name: publisher }
spec: { selector: { app: skystack-publisher }, ports: [{ port: 80, targetPort: http }] }
