# The network's settings, for Kubernetes and for compose. docs/configuration.md lists all keys.
stations:
  # BRUX00BEL:
archive: [epn, igs]
productArchive: {}
dataDir: /var/lib/skystack
retention: { storeDays: 45, factDays: 90, downloadDays: 60, supersededDays: 90 }
