-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "public";

-- CreateTable
CREATE TABLE "scheduler_observations" (
    "station" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "firstSecond" DOUBLE PRECISION NOT NULL,
    "lastSecond" DOUBLE PRECISION NOT NULL,
    "equipment" JSONB NOT NULL,
    "occurredAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "scheduler_observations_pkey" PRIMARY KEY ("station","day","source")
);

-- CreateTable
CREATE TABLE "scheduler_sources" (
    "source" TEXT NOT NULL,
    "state" TEXT NOT NULL,
    "station" TEXT,
    "day" TEXT,
    "reason" TEXT,
    "occurredAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "scheduler_sources_pkey" PRIMARY KEY ("source")
);

-- CreateTable
CREATE TABLE "scheduler_products" (
    "day" TEXT NOT NULL,
    "products" JSONB,
    "reason" TEXT,
    "occurredAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "scheduler_products_pkey" PRIMARY KEY ("day")
);

-- CreateTable
CREATE TABLE "scheduler_jobs" (
    "jobId" TEXT NOT NULL,
    "station" TEXT NOT NULL,
    "state" TEXT NOT NULL,
    "result" JSONB,
    "reason" TEXT,

    CONSTRAINT "scheduler_jobs_pkey" PRIMARY KEY ("jobId")
);

-- CreateTable
CREATE TABLE "scheduler_selections" (
    "station" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "raw" TEXT,
    "map" TEXT,
    "corrected" TEXT,

    CONSTRAINT "scheduler_selections_pkey" PRIMARY KEY ("station","day")
);

-- CreateTable
CREATE TABLE "publisher_results" (
    "jobId" TEXT NOT NULL,
    "station" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "files" JSONB NOT NULL,
    "place" TEXT,

    CONSTRAINT "publisher_results_pkey" PRIMARY KEY ("jobId")
);

-- CreateTable
CREATE TABLE "publisher_selections" (
    "station" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "raw" TEXT,
    "map" TEXT,
    "corrected" TEXT,
    "occurredAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "publisher_selections_pkey" PRIMARY KEY ("station","day")
);

-- CreateIndex
CREATE INDEX "scheduler_observations_day_idx" ON "scheduler_observations"("day");

-- CreateIndex
CREATE INDEX "scheduler_observations_source_idx" ON "scheduler_observations"("source");

-- CreateIndex
CREATE INDEX "scheduler_sources_state_idx" ON "scheduler_sources"("state");

-- CreateIndex
CREATE INDEX "scheduler_jobs_station_idx" ON "scheduler_jobs"("station");

-- CreateIndex
CREATE INDEX "publisher_results_station_day_idx" ON "publisher_results"("station", "day");
