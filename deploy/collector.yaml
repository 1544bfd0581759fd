# An OpenTelemetry Collector for Skystack's traces. It only counts them in its log until `otlp` is among the exporters.
receivers:
  otlp:
    protocols:
      http:
        # Inside a container. On a host, make it 127.0.0.1:4318.
        endpoint: 0.0.0.0:4318

processors:
  memory_limiter: { check_interval: 2s, limit_mib: 256 }
  batch: {}

exporters:
  debug: { verbosity: basic }
  # otlp: { endpoint: tempo:4317, tls: { insecure: true } }

service:
  pipelines:
    traces:
      receivers: [otlp]
      processors: [memory_limiter, batch]
      exporters: [debug]
